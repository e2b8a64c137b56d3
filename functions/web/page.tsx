import { render } from 'preact';
import { App } from './views/app.tsx';
import { loadWork } from './work/device.ts';

render(<App initial={await loadWork()} />, document.querySelector('main') as HTMLElement);
