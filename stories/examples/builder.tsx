import { table } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const plans = table()
  .addClass('spanwise spanwise-ruled')
  .addColNames(['feature', 'plan.free', 'plan.team']);
plans.headRow().thMultiple({ feature: 'Feature', 'plan.free': 'Free', 'plan.team': 'Team' });
plans.addRow('seats').th('feature', 'Seats').td('plan.free', 1).td('plan.team', 20);
plans.addRow('export').th('feature', 'Export').td('plan', 'Included');

// plans.render() gives the same table as a string.
export default function Builder() {
  return <Table grid={plans} />;
}
