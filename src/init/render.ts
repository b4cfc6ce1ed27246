import { Document, isMap, isScalar, Scalar, visit } from 'yaml';

/** A value with a comment beside it. */
export function noted(value: string | number | boolean, comment: string): Scalar {
  return Object.assign(new Scalar(value), { comment: ` ${comment}` });
}

/** YAML as a person would lay it out. The library does the quoting, so no name can become syntax. */
export function renderWorkflow(workflow: object, comment?: string): string {
  const document = new Document(workflow, { aliasDuplicateObjects: false });
  if (comment !== undefined) document.commentBefore = ` ${comment}`;
  visit(document, {
    Pair: (_, { value }) => (isMap(value) && value.items.length === 0 ? visit.REMOVE : undefined),
    Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
  });
  for (const section of [document.contents, document.get('jobs')].filter(isMap)) {
    for (const { key } of section.items.slice(1)) if (isScalar(key)) key.spaceBefore = true;
  }
  return document.toString({ lineWidth: 0, nullStr: '', flowCollectionPadding: false });
}
