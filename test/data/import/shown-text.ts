/** The content of a cell, and the text that a browser shows for it. */
export const SHOWN = [
  ['<a class="reference internal" href="#x"><code>len()</code></a> of it', 'len() of it'],
  ['<span class=reference>INV-7</span>', 'INV-7'],
  ...'address article aside center fieldset figcaption footer form header main menu nav summary'
    .split(' ')
    .map((tag) => [`1<${tag}>2</${tag}>3`, '1\n2\n3']),
  ['<span style="display:block">1</span>2', '1\n2'],
  ['<div style="display:inline">1</div>2', '12'],
  ['<span style="display:flex"><b>1</b><b>2</b></span>', '1\n2'],
  ['<span style="float:left">1</span>2', '1\n2'],
  ['<pre>a  b\n120\t150</pre>', 'a  b\n120\t150'],
  ['<span style="white-space:pre-line">a  b\nc</span>', 'a b\nc'],
  ['<table><tr><td>120<td>150</table>', '120\t150'],
  ['<math><semantics><mn>5</mn><annotation>five</annotation></semantics></math>', '5'],
  ['<svg><title>a</title><desc>b</desc><metadata>c</metadata>d<text>5</text></svg>', '5'],
  ['<details><summary>a</summary>b</details>', 'a'],
  ['<details open><summary>a</summary>b</details>', 'a\nb'],
  ['5<dialog>a</dialog><i popover>b</i><video>c</video><canvas>d</canvas><meter>e</meter>', '5'],
  ['5<noembed>a</noembed><progress>b</progress><audio>c</audio>', '5'],
  ['<i style="visibility:hidden">a<b style="visibility:visible">b</b></i>', 'b'],
  [
    '<i style="display:none;display:inline">a</i><i style="DISPLAY: none !important;display:inline">b</i>',
    'a',
  ],
  ['<i hidden style="display:inline">a</i><i style="/* x */display:none">b</i>', 'a'],
];
