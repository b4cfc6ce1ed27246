import { describe, expect, it } from 'vitest';
import { pythonMutator } from '../../../src/languages/python/mutator.js';
import { proposed } from '../../support/languages.js';

describe('the reach of training operators', () => {
  const edits = async (operator: string, text: string) =>
    (await proposed(pythonMutator, 'train.py', text, operator)).map(({ replacement }) => replacement);

  it.each([
    ['learning-rate', 'base_lr = 1.0; f(learning_rate=1.0, learning_rate_init=1.0, eta0=1.0, __lr=1.0)', 10],
    [
      'learning-rate',
      'AdamW(p, 1.0); RMSprop(1.0); Adagrad(1.0); Adadelta(1.0); Adamax(1.0); Nadam(1.0); NAdam(1.0); Adam(1.0)',
      16,
    ],
    ['learning-rate', 'def f(lr=1.0): g({"learning-rate": 1.0})', 4],
    [
      'learning-rate',
      'clr = 1.0; lr_decay = 1.0; lr = 0; lr = 1j; SGD(p, a, 1.0); f("--lr", default=1.0); {1.0: "lr"}',
      0,
    ],
    [
      'learning-rate',
      'p.add_argument("--lr", const=1.0); p.add_argument("lr", default=1.0); {"a lr": 1.0, f"lr": 1.0}',
      0,
    ],
    ['epochs', 'f(epochs=2, max_iter=1_000, n_estimators=5)', 3],
    ['epochs', 'f(warmup_epochs=5, epochs_done=5, my_max_iter=5, max_iters=5, epochs=2.5, n_epochs=0)', 0],
    ['epochs', 'for epoch in range(2, 5): f()\nfor epoch in f(range(5)): f()', 0],
    [
      'batch-size',
      'f(train_batch_size=1, per_device_train_batch_size=1, minibatch_size=1, mini_batch_size=1); a.batch(1)',
      5,
    ],
    ['batch-size', 'interval = f(batch_size=1)', 1],
    ['batch-size', 'f(batch_sizes=1); DataLoader(1); valloader  =  f(batch_size=1); test=f(batch_size=1)', 0],
    [
      'dropout',
      'f(attn_dropout=0.1, dropout_rate=0.1, drop_prob=0.1); Dropout(p=0.1); nn.Dropout2d(0.1); F.dropout(a, 0.1)',
      12,
    ],
    ['dropout', 'f(dropout=0); f(dropout=0.95)', 2],
    [
      'dropout',
      'f(nodropout=0.1, dropouts=0.1, my_drop_rate=0.1, drop_rates=0.1, dropout=1); Dropout(a, 0.1); F.dropout(0.1)',
      0,
    ],
    ['dropout', 'Dropout(a, drop=0.1, rates=0.1); DropoutNet(0.1)', 0],
    [
      'regularisation',
      'f(weight_decay=1, l1=1, l2_reg=1, l2_regularization=1); Ridge(1); Lasso(1); MLPRegressor(alpha=1); LinearSVR(C=1)',
      16,
    ],
    ['regularisation', 'l1(1); L1(1); L2(1); f(weight_decay=0)', 4],
    ['regularisation', 'model2(l2=1); l2norm(l2=1)', 4],
    [
      'regularisation',
      'f(model2=1, l20=1, C=1, bias_regularizer=None); MyRidge(alpha=1); Ridge(tol=1); SVC(tol=1); NuSVC(C=1); SVCs(C=1); a_regularizer = b',
      0,
    ],
    [
      'optimiser',
      'a.MyAdam(p); a.Adams(p); a.ASGD(p); a.SGDRegressor(); a.sgd(p); f(name="adam", my_optimizer="adam", optimizers="adam")',
      0,
    ],
    ['optimiser', 'from .optim import Adam\nAdam(p); MLPClassifier(kind="adam"); f(optimizer="lion")', 0],
    ['loss', 'metrics.MeanSquaredError(); f(name="mse"); f(loss="mine")', 0],
    [
      'activation',
      'f(name="relu", activation="prelude"); f(activation="myrelu"); F.relu(); F.relu(input=a); F.relu(**a); a.F.relu(b); Fs.relu(a)',
      0,
    ],
    [
      'initialiser',
      'f(bias_initializer=a, kernel_initializer="Zeros", my_kernel_initializer=a, kernel_initializers=a); kernel_initializer = a; init.normal_s(w)',
      0,
    ],
    ['initialiser', 'init.normal_(w); f(embeddings_initializer=a)', 2],
    ['zero-grad', 'opt.step(); a = opt.zero_grad(); f(opt.zero_grad())', 0],
    [
      'early-stopping',
      'my_callbacks = [es, MyEarlyStopper(), the_earlystop, early_stopping, files, estimate]',
      4,
    ],
    ['early-stopping', 'f(early_stopping_rounds=5, a=b); f(lr_patience=2, n_iter_no_change=5)', 3],
    [
      'early-stopping',
      'f(shuffle=True, early_stopping=[a], hooks=[es], patience=0, impatience=5, patiences=5, my_n_iter_no_change=5, n_iter_no_changes=5)',
      0,
    ],
    ['validation', 'f(validation_data=a, eval_set=a, val_dataloaders=a, my_eval_set=a, eval_sets=a)', 3],
    [
      'data-cut',
      'm.partial_fit(a, b); TensorDataset(a, b); m.fit(X=interval, Y=values); scaler.model.fit(a, b); m.fit(a, b, subgroups=c, groups_of=d)',
      5,
    ],
    [
      'data-cut',
      'm.fits(a, b); m.fit(a); m.fit(*a, b); m.fit(a, **b); m.fit(a, b, c); m.fit(a, b, groups=c, verbose=d)',
      0,
    ],
    [
      'data-cut',
      'MinMaxScaler(a, b).fit(a, b); encoder_two.fit(a, b); m.fit([a], b); m.fit((a, c), b); m.fit({a: c}, b); m.fit(a, None); m.fit(x_test, b)',
      0,
    ],
    ['data-unbalanced', 'SVC().fit(a, b); m.fit(a, b, sample_weight=c); f(a)', 1],
    ...['crossentropy', 'cross_entropy', 'NLLLoss', 'nll_loss'].map((name): [string, string, number] => [
      'data-unbalanced',
      `m.fit(a, b, loss=${name})`,
      1,
    ]),
  ])('%s in %j makes %i', async (operator, text, count) => {
    expect(await edits(operator, text)).toHaveLength(count);
  });

  it.each([
    [
      'optimiser',
      'm.compile("sgd"); MLPClassifier(solver="lbfgs"); f(optimiser="RMSprop")',
      ['"adam"', '"sgd"', '"sgd"'],
    ],
    [
      'optimiser',
      '# import torch\nimport keras\nk.Adam(0.1, 0.9, clipnorm=1, my_lr=2, lr_decay=3)',
      ['k.SGD(0.1, clipnorm=1)'],
    ],
    [
      'optimiser',
      'import os\nif a:\n  import torch\nk.Adam(p, 0.1, 0.9); k.Adam(**a)',
      ['k.SGD(p, 0.1)', 'k.SGD()'],
    ],
    ['optimiser', 'from a import b\nfrom c import Adam, SGD\nAdam(p)', ['SGD(p)']],
    [
      'loss',
      'n.MSELoss(a); n.NLLLoss(); n.BCELoss(); n.BCEWithLogitsLoss(); n.SmoothL1Loss(); n.HuberLoss()',
      ['n.L1Loss()', 'n.MultiMarginLoss()', 'n.L1Loss()', 'n.L1Loss()', 'n.MSELoss()', 'n.MSELoss()'],
    ],
    [
      'loss',
      'F.cross_entropy(a, b, w); F.nll_loss(input=a, targets=b, my_input=c)',
      ['F.nll_loss(a, b)', 'F.multi_margin_loss(input=a)'],
    ],
    [
      'loss',
      'F.binary_cross_entropy(a, b); F.binary_cross_entropy_with_logits(a, b)',
      ['F.l1_loss(a, b)', 'F.l1_loss(a, b)'],
    ],
    [
      'loss',
      'k.MeanSquaredError(); k.Huber(); k.BinaryCrossentropy(); f(loss=k.CategoricalCrossentropy())',
      ['k.MeanAbsoluteError()', 'k.MeanSquaredError()', 'k.MeanAbsoluteError()', 'k.MeanAbsoluteError()'],
    ],
    [
      'loss',
      'm.compile(a, "mean_squared_error"); f(loss="binary_crossentropy"); f(loss="categorical_crossentropy")',
      Array(3).fill('"mean_absolute_error"'),
    ],
    [
      'loss',
      'SGDClassifier(loss="hinge"); SGDClassifier(loss="log_loss"); SGDRegressor(loss="huber")',
      ['"perceptron"', '"modified_huber"', '"squared_error"'],
    ],
    [
      'loss',
      'GradientBoostingRegressor(loss="squared_error"); HistGradientBoostingRegressor(loss="squared_error")',
      ['"absolute_error"', '"absolute_error"'],
    ],
    ['activation', 'Activation("softmax"); Dense(1, activation="sigmoid")', ['"relu"', '"linear"', '"tanh"']],
    ['activation', 'f(activation="elu"); k.LeakyReLU(0.1)', ['"linear"', '"sigmoid"', 'k.Identity()']],
    [
      'activation',
      'import torch\nnn.Sigmoid(); torch.sigmoid(a); torch.nn.functional.leaky_relu(a.b, 0.1)',
      ['nn.Identity()', 'a', 'a.b', 'torch.nn.functional.sigmoid(a.b)'],
    ],
    ['activation', 'F.sigmoid(f(a)); nn.sigmoid(a[0])', ['f(a)', 'a[0]']],
    ['data-cut', 'm.fit(a.b, c[0]); m.fit(f(), b)', ['a.b[::29], c[0][::29]', 'f()[::29], b[::29]']],
  ])('%s in %j gives %j', async (operator, text, expected) => {
    expect(await edits(operator, text)).toEqual(expected);
  });

  it.each([
    ['learning-rate', 'lr = 3.0', ['1.5 1.0 0.3 0.1 0.03', '6.0 9.0 30.0 90.0 300.0']],
    ['epochs', 'epochs = 100', ['75 50 25 10 3 1']],
    ['batch-size', 'batch_size = 2', ['4 8 16 32 64']],
    ['dropout', 'dropout = 0.5', ['0.0', '0.7 0.8 0.9 0.95']],
    ['regularisation', 'weight_decay = 0', ['0.0003 0.001 0.01 0.1 1']],
    ['early-stopping', 'patience = 8', ['4 2 1']],
  ])('%s of %j grows by the steps %j', async (operator, text, expected) => {
    const found = await proposed(pythonMutator, 'train.py', text, operator);
    const steps = found.map((each) =>
      [...(each.milder ?? []), each].map(({ replacement }) => replacement).join(' '),
    );
    expect(steps).toEqual(expected);
  });

  it.each([
    ['data-cut', 'only one in 3 rows of `a` is trained on', /^a\[::3\], b\[::3\]$/],
    [
      'data-unbalanced',
      'one class of `b` keeps only one in 3 of its rows',
      /^\*\(lambda both: \[getattr\(a, "iloc".*\[rows\] for .* i % 3 == 0.*\(\(a, b\)\)$/,
    ],
    [
      'data-noisy',
      '`a` gets noise of 0.25 times its own spread',
      /normal\(0, 0\.25 \* .*\(a, __import__\("numpy"\)\)$/,
    ],
    [
      'data-mislabelled',
      "5% of `b` get another row's label",
      /^\(lambda y: getattr\(y, "iloc".* % 100 < 5 .*\(b\)$/,
    ],
  ])('the mildest form of %s is that %s', async (operator, description, replacement) => {
    const [{ milder = [] }] = await proposed(pythonMutator, 'train.py', 'SVC().fit(a, b)', operator);
    expect(milder[0]).toEqual({ description, replacement: expect.stringMatching(replacement) });
  });

  it.each([
    ['optimiser', 'k.Adam()', '`Adam` becomes `SGD`', ['has the wrong optimiser']],
    ['loss', 'f(a, loss="mse")', '`loss="mse"` becomes `loss="mae"`', ['has the wrong loss']],
    ['activation', 'F.sigmoid(a)', '`F.sigmoid(a)` becomes `a`', ['has the wrong activation']],
    ['initialiser', 'init.normal_(w)', '`normal_` becomes `zeros_`', ['starts from weights of zero']],
    [
      'learning-rate',
      'SGD(1)',
      '`SGD(1)` becomes `SGD(0.01)`',
      ['learns too slowly', 'takes too large steps'],
    ],
    ['epochs', 'epochs = 5', '`epochs = 5` becomes `epochs = 1`', ['is trained too briefly']],
    ['batch-size', 'a.batch(1)', '`a.batch(1)` becomes `a.batch(32)`', ['learns from too large batches']],
    [
      'dropout',
      'Dropout(0.5)',
      '`Dropout(0.5)` becomes `Dropout(0.0)`',
      ['has no dropout', 'drops too much'],
    ],
    [
      'regularisation',
      'Ridge(1)',
      '`Ridge(1)` becomes `Ridge(0)`',
      ['is not regularised', 'is regularised too much'],
    ],
    ['zero-grad', 'a.zero_grad()', '`a.zero_grad()` is removed', ['piles up its gradients']],
    [
      'early-stopping',
      'f(callbacks=[es], patience=2)',
      '`es` is left out',
      ['never stops early', 'stops too soon'],
    ],
    [
      'validation',
      'f(eval_set=a)',
      'the argument `eval_set=a` is left out',
      ['is trained without validation'],
    ],
    ['data-cut', 'm.fit(a, b)', 'only one in 29 rows of `a` is trained on', ['has too little data']],
    [
      'data-unbalanced',
      'SVC().fit(a, b)',
      'one class of `b` keeps only one in 29 of its rows',
      ['has seen too little of one class'],
    ],
    ['data-noisy', 'm.fit(a, b)', '`a` gets noise of 4 times its own spread', ['has learnt from noisy data']],
    [
      'data-mislabelled',
      'm.fit(a, b)',
      "80% of `b` get another row's label",
      ['has learnt from wrong labels'],
    ],
  ])('%s in %j says that %s', async (operator, text, description, faults) => {
    const found = await proposed(pythonMutator, 'train.py', text, operator);
    expect(found[0]).toMatchObject({ description, gap: 'input' });
    expect(found.map(({ hint }) => hint)).toEqual(
      faults.map((fault) => `Add test data on which a model that ${fault} scores clearly differently.`),
    );
  });

  it.each(['if TYPE_CHECKING: epochs = 3', 'if __name__ == "__main__": pass\ndef f(a: g(epochs=3)): h()'])(
    'ends at %j',
    async (text) => {
      expect(await edits('epochs', text)).toEqual([]);
    },
  );
});
