/** Goes into the files whose names and fields another tool may use too, so that ours can be told apart. */
export const GENERATOR = { generator: 'Mutagate' };
