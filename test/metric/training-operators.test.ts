import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { pythonMutator } from '../../src/languages/python/mutator.js';
import { describeWith, mutated } from '../support/languages.js';
import { PYTHON } from './support.js';

const TORCH = 'import torch\n';
const made = async (operator: string, text: string, head = '') =>
  (await mutated(pythonMutator, 'train.py', head + text, operator)).map((each) => each.slice(head.length));

describe('training operators', () => {
  it.each([
    [
      'learning-rate',
      'Adam(net.parameters(), lr=1e-3)',
      ['Adam(net.parameters(), lr=0.00001)', 'Adam(net.parameters(), lr=0.1)'],
    ],
    ['learning-rate', 'SGD(0.1)', ['SGD(0.001)', 'SGD(10.0)']],
    [
      'learning-rate',
      'p.add_argument("-l", "--lr", default=1.0)',
      ['p.add_argument("-l", "--lr", default=0.01)', 'p.add_argument("-l", "--lr", default=100.0)'],
    ],
    ['learning-rate', 'color = 0.1; lr = rate', []],
    ['epochs', 'c = {"num_epochs": 30}', ['c = {"num_epochs": 1}']],
    [
      'epochs',
      'for epoch in range(5): f()\nfor row in range(5): f()',
      ['for epoch in range(1): f()\nfor row in range(5): f()'],
    ],
    ['epochs', 'self.EPOCHS = 1', []],
    [
      'batch-size',
      'def f(batchSize: int = 4, test_batch_size=4): g()',
      ['def f(batchSize: int = 128, test_batch_size=4): g()'],
    ],
    ['batch-size', 'DataLoader(data, 16)', ['DataLoader(data, 512)']],
    ['batch-size', 'val_loader = DataLoader(data, 16)\nm.evaluate(a, batch_size=8)', []],
    ['dropout', 'nn.Dropout(0.2)', ['nn.Dropout(0.0)', 'nn.Dropout(0.95)']],
    ['dropout', 'choice(p=0.2)', []],
    [
      'regularisation',
      'Dense(4, kernel_regularizer=l2(0.01))',
      ['Dense(4, kernel_regularizer=None)', 'Dense(4, kernel_regularizer=l2(100.0))'],
    ],
    ['regularisation', 'SVC(C=1)', ['SVC(C=10000)', 'SVC(C=0.0001)']],
    ['regularisation', 'plot(alpha=0.5)', []],
    ['optimiser', "m.compile(optimizer='adam')", ["m.compile(optimizer='sgd')"]],
    [
      'optimiser',
      'optim.SGD(p, 0.1, 0.9, nesterov=True, weight_decay=w)',
      ['optim.Adam(p, 0.1, weight_decay=w)'],
    ],
    [
      'optimiser',
      'from torch.optim import Adam\nAdam(p)',
      ['from torch.optim import Adam\n__import__("torch.optim", fromlist=["_"]).SGD(p)'],
    ],
    ['optimiser', 'LogisticRegression(solver="lbfgs"); Adam(p)', []],
    ['loss', 'nn.CrossEntropyLoss(label_smoothing=0.1)', ['nn.NLLLoss()']],
    ['loss', 'F.mse_loss(a, b, reduction="sum")', ['F.l1_loss(a, b, reduction="sum")']],
    [
      'loss',
      'm.compile(loss="mse", metrics=[losses.MeanSquaredError()])',
      ['m.compile(loss="mae", metrics=[losses.MeanSquaredError()])'],
    ],
    ['activation', 'Dense(8, "relu")', ['Dense(8, "linear")', 'Dense(8, "sigmoid")']],
    [
      'activation',
      'MLPClassifier(activation="tanh")',
      ['MLPClassifier(activation="identity")', 'MLPClassifier(activation="logistic")'],
    ],
    ['activation', 'nn.ReLU(inplace=True)', ['nn.Identity()', 'nn.Sigmoid()']],
    [
      'activation',
      'y = 2 * F.relu(a + b); math.tanh(a)',
      ['y = 2 * (a + b); math.tanh(a)', 'y = 2 * F.sigmoid(a + b); math.tanh(a)'],
    ],
    ['initialiser', 'nn.init.xavier_uniform_(w, gain=2)', ['nn.init.zeros_(w)']],
    ['initialiser', 'Dense(4, kernel_initializer=HeNormal())', ['Dense(4, kernel_initializer="zeros")']],
    ['zero-grad', 'for b in data:\n    opt.zero_grad()', ['for b in data:\n    pass']],
    [
      'early-stopping',
      'fit(callbacks=[EarlyStopping(patience=4), log])',
      ['fit(callbacks=[log])', 'fit(callbacks=[EarlyStopping(patience=1), log])'],
    ],
    ['early-stopping', 'MLPClassifier(early_stopping=True)', ['MLPClassifier(early_stopping=False)']],
    ['validation', 'm.fit(a, validation_split=0.1)', ['m.fit(a)']],
    ['data-cut', 'm.fit(x=a / 2, y=b, epochs=n)', ['m.fit((a / 2)[::29], b[::29], epochs=n)']],
    [
      'data-cut',
      'scaler.fit(a, b); TensorDataset(x_val, y_val); m.fit(a, b, sample_weight=w); m.fit(a, epochs=2)',
      [],
    ],
    ['data-unbalanced', 'Ridge().fit(a, b)', []],
    ['data-noisy', 'make_pipeline(TfidfVectorizer(), SVC()).fit(a, b)', []],
  ])('%s: %s', async (operator, text, expected) => {
    expect(await made(operator, text, TORCH)).toEqual(expected);
  });

  it('alone reach into the part that runs as a script', async () => {
    const text = 'if __name__ == "__main__":\n    lr = 0.5 + 1\n    epochs = 3\n';
    const parsed = await pythonMutator.parse({ path: 'train.py', text, encoding: 'utf8' });
    const all = parsed.candidates(new Set(pythonMutator.operators.map(({ name }) => name)));
    expect(all.map(({ operator, milder }) => [operator, milder?.map((each) => each.replacement)])).toEqual([
      ['epochs', ['2']],
    ]);
  });
});

describeWith('NumPy', `${PYTHON} -c "import numpy"`, () => {
  const script = (wrap: string) => `import numpy
class Classifier:
    def fit(self, x, y):
        x, y = numpy.asarray(x), numpy.asarray(y)
        rows = x[:, 0].round().astype(int)
        print(len(x), len(y), (y == 0).sum(), (x != x.round()).any() or (rows % 10 != y).mean().round(1))
a, b = ${wrap}([[float(i), 1.0] for i in range(2900)]), ${wrap}([i % 10 for i in range(2900)])
Classifier().fit(a, b)
`;

  it.each(['numpy.array', 'list'])('alters the data of a %s as each description says', async (wrap) => {
    const seen = async (operator: string) =>
      execFileSync(PYTHON, ['-c', (await made(operator, script(wrap)))[0]], { encoding: 'utf8' }).trim();
    expect(await seen('data-cut')).toBe('100 100 10 0.0');
    expect(await seen('data-unbalanced')).toBe('2620 2620 10 0.0');
    expect(await seen('data-mislabelled')).toMatch(/^2900 2900 \d+ 0\.[67]$/);
    expect(await seen('data-noisy')).toBe('2900 2900 290 True');
  });
});
