import { config } from 'zod/v4/core';
import './styles/console.css';

// zod would try `new Function`, which the content security policy forbids. It must be told before
// any schema is made, so everything else is loaded afterwards.
config({ jitless: true });
void import('./start');
