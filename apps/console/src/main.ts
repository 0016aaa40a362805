import { config } from 'zod/v4/core';
import './styles/console.css';

// The icon's address is relative, and a browser works it out again at each change of view.
const icon = document.querySelector<HTMLLinkElement>('link[rel=icon]');
icon?.setAttribute('href', icon.href);

// zod would try `new Function`, which the content security policy forbids. It must be told before
// any schema is made, so everything else is loaded afterwards.
config({ jitless: true });
void import('./start');
