import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { SERVER } from './api/server';
import { SECTIONS } from './sections';
import { Crashed } from './shell/crashed';
import { Frame } from './shell/frame';
import { Home, NotFound } from './shell/home';
import { SignedIn } from './sign-in/signed-in';
import { takeTokenFromAddress } from './sign-in/token-store';

// Before the router reads the address, so that the token never enters its history.
takeTokenFromAddress();

const router = createBrowserRouter(
  [
    {
      element: (
        <SignedIn>
          <Frame />
        </SignedIn>
      ),
      children: [
        {
          errorElement: <Crashed />,
          children: [
            { index: true, element: <Home /> },
            ...SECTIONS.map(({ path, Pages }) => ({ path: `${path}/*`, element: <Pages /> })),
            { path: '*', element: <NotFound /> },
          ],
        },
      ],
    },
  ],
  { basename: SERVER.pathname },
);

createRoot(document.getElementById('console') as HTMLElement).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
