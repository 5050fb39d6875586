import { example } from '../example';

export default { title: 'Start/Cells by name' };

export const Fruit = example('fruit');
export const OpeningHours = example('opening-hours');
export const Groups = example('groups');
export const OpenEnds = example('open-ends');
export const NumericSpans = example('numeric-spans');
export const Sections = example('sections');
export const Columns = example('columns');
export const Classes = example('classes');
export const Inputs = example('inputs');
export const Builder = example('builder');
export const TypedNames = example('typed-names');
export const Timetable = example('timetable');
