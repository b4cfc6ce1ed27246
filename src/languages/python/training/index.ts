import { TRAINING_SET } from '../../../model/language.js';
import type { Operator } from '../../common/operators/operator.js';
import { activation, initialiser, loss, optimiser } from './components.js';
import { cutData, mislabelData, noisyData, unbalanceData } from './data.js';
import { batchSize, dropout, epochs, learningRate, regularisation } from './hyperparameters.js';
import { earlyStopping, validation, zeroGrad } from './steps.js';

const BY_NAME: Record<string, Operator['mutate']> = {
  optimiser,
  'learning-rate': learningRate,
  epochs,
  'batch-size': batchSize,
  loss,
  activation,
  initialiser,
  dropout,
  regularisation,
  'zero-grad': zeroGrad,
  'early-stopping': earlyStopping,
  validation,
  'data-cut': cutData,
  'data-unbalanced': unbalanceData,
  'data-noisy': noisyData,
  'data-mislabelled': mislabelData,
};

/** Faults in the training of Keras, PyTorch and scikit-learn models. */
export const trainingOperators: readonly Operator[] = Object.entries(BY_NAME).map(([name, mutate]) => ({
  name,
  level: 'basic',
  set: TRAINING_SET,
  mutate,
}));
