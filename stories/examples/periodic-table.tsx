import { Cell, Col, Cols, Row, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const SYMBOLS = `H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga
  Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd
  Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk
  Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og`.split(/\s+/);
const NOBLE_GASES = [0, 2, 10, 18, 36, 54, 86, 118];
const GROUPS = Array.from({ length: 18 }, (_, index) => index + 1);

const elements = SYMBOLS.map((symbol, index) => {
  const number = index + 1;
  const period = NOBLE_GASES.findIndex((gas) => number <= gas);
  const fromLeft = number - NOBLE_GASES[period - 1]!;
  const group = number !== 2 && fromLeft <= 2 ? fromLeft : 18 - (NOBLE_GASES[period]! - number);
  if (fromLeft <= 2) return { symbol, number, period, group, block: 's' };
  if (group < 3) return { symbol, number, period, group: fromLeft, block: 'f' };
  return { symbol, number, period, group, block: group > 12 ? 'p' : 'd' };
});

const COLORS: Record<string, string> = { s: '#ffd9cf', p: '#fdf0b8', d: '#cfe5fb', f: '#d3f0d6' };
const look = { width: '58rem', borderSpacing: '3px', tableLayout: 'fixed', textAlign: 'center' };
const tile = { height: '2.6rem', borderRadius: '4px', fontWeight: 600 };
const label = { style: { color: '#555', fontSize: '0.75rem', fontWeight: 500 } };

const cellsOf = (list: typeof elements) =>
  list.map(({ symbol, number, period, group, block }) => (
    <Cell key={symbol} row={period} col={group} style={{ ...tile, background: COLORS[block] }}>
      <small style={{ display: 'block', fontSize: '0.65rem', fontWeight: 400 }}>{number}</small>
      {symbol}
    </Cell>
  ));

// Each element says where it belongs. The gaps fill themselves.
export default function PeriodicTable() {
  return (
    <Table
      caption="The periodic table"
      captionProps={{ style: { fontSize: '1.2rem', fontWeight: 650 } }}
      style={look}
      scroll
    >
      <Cols>
        {GROUPS.map((group) => (
          <Col key={group} name={group} label={group} labelProps={label} />
        ))}
      </Cols>
      <Section>
        {[1, 2, 3, 4, 5, 6, 7].map((period) => (
          <Row key={period} name={period} label={period} labelProps={label} />
        ))}
        {cellsOf(elements.filter(({ block }) => block !== 'f'))}
      </Section>
      <Section name="f-block">
        <Cell row="gap" col="" style={{ height: '0.5rem' }} />
        {cellsOf(elements.filter(({ block }) => block === 'f'))}
        <Cell row={6} col={1} header openEnd {...label}>
          Lanthanides
        </Cell>
        <Cell row={7} col={1} header openEnd {...label}>
          Actinides
        </Cell>
      </Section>
    </Table>
  );
}
