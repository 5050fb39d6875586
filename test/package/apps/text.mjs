import { pivot } from 'spanwise';
import { toText } from 'spanwise/text';
import { ja } from 'spanwise/words';

console.log(toText(pivot([{ a: 'x' }], { rows: ['a'], totals: true, words: ja })));
