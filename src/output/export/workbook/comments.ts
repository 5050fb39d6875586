import { cellReference, MAIN, PROLOG, textElement } from './xml.js';

export interface Comment {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

export function commentsXml(comments: readonly Comment[]): string {
  const items = comments.map(
    ({ x, y, text }) =>
      `<comment ref="${cellReference(x, y)}" authorId="0"><text><r>${textElement(text)}</r></text></comment>`,
  );
  return `${PROLOG}<comments xmlns="${MAIN}"><authors><author/></authors><commentList>${items.join('')}</commentList></comments>`;
}

/** Excel shows a comment only if it also has a shape. Their ids go on from `first`, across all sheets. */
export function shapesXml(comments: readonly Comment[], first: number): string {
  const shapes = comments.map(
    ({ x, y }, at) =>
      `<v:shape id="_x0000_s${1025 + first + at}" type="#_x0000_t202" style="position:absolute;width:200pt;height:60pt;visibility:hidden" fillcolor="#ffffe1">` +
      `<v:textbox/><x:ClientData ObjectType="Note"><x:Anchor>${x + 1}, 8, ${y}, 2, ${x + 4}, 8, ${y + 4}, 2</x:Anchor>` +
      `<x:Row>${y}</x:Row><x:Column>${x}</x:Column></x:ClientData></v:shape>`,
  );
  return (
    '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:x="urn:schemas-microsoft-com:office:excel">' +
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"/>' +
    `${shapes.join('')}</xml>`
  );
}
