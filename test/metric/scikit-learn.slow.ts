import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../support/languages.js';
import { PYTHON } from './support.js';

const train = (labels: string, penalty: string) => `import os

from sklearn.datasets import load_wine
from sklearn.linear_model import RidgeClassifier
from sklearn.model_selection import train_test_split

if __name__ == "__main__":
    x, x_test, y, y_test = train_test_split(*load_wine(return_X_y=True), random_state=int(os.environ["MUTAGATE_SEED"]))
    model = RidgeClassifier(${penalty})
    model.fit(x, ${labels})
    print("accuracy:", model.score(x_test, y_test))
`;

describeWith('scikit-learn', `${PYTHON} -c "import sklearn"`, () => {
  it('kills wrong labels, and lets a harmless penalty survive', async () => {
    const { report } = await testChange(
      { 'train.py': train('y[:]', '') },
      { 'train.py': train('y', 'alpha=0.00001') },
      [
        ...['--metric', 'accuracy: (\\S+)', '--runs', '5', '--test-command', `${PYTHON} train.py`],
        ...['--operators', 'data-mislabelled,regularisation'],
      ],
    );
    const { mutants } = report().files['train.py'];
    expect(Object.values(verdictsOf(report()))).toEqual(['Survived', 'Survived', 'Killed']);
    expect(mutants[2].measurement!.effect).toBeLessThan(-2);
    expect(mutants[2].mildest!.description).toMatch(/^\d+% of `y` get another row's label$/);
  });
});
