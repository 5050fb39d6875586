import { addons } from 'storybook/manager-api';

addons.setConfig({ selectedPanel: 'storybook/docs/panel', layout: { panelPosition: 'bottom' } });
