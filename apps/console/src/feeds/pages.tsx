import { feedBook, listBooks } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Link, Outlet, Route, Routes } from 'react-router';
import { useMay } from '../api/session';
import { NotFound } from '../shell/home';
import { Only } from '../shell/only';
import { Page } from '../shell/page';
import { Tabs } from '../shell/tabs';
import { BookList } from './book-list';
import { BookPage } from './book-page';
import { RejectedRecords } from './rejected-records';
import { SendFile } from './send-file';

function Lists(): ReactNode {
  const send = useMay(feedBook) && (
    <Link className="button primary" to="/feeds/send">
      Send a file
    </Link>
  );
  return (
    <Page
      title="Feeds"
      summary="Positions and prices, as your systems have sent them."
      actions={send}
    >
      <Tabs
        label="Feeds"
        tabs={[
          ['/feeds', 'Books'],
          ['/feeds/rejected', 'Rejected records'],
        ]}
      />
      <div className="panel">
        <Outlet />
      </div>
    </Page>
  );
}

export default function FeedPages(): ReactNode {
  return (
    <Only route={listBooks}>
      <Routes>
        <Route element={<Lists />}>
          <Route index element={<BookList />} />
          <Route path="rejected" element={<RejectedRecords />} />
        </Route>
        <Route path="books/:book" element={<BookPage />} />
        <Route
          path="send"
          element={
            <Only route={feedBook}>
              <SendFile />
            </Only>
          }
        />
        <Route path="*" element={<NotFound />} />
      </Routes>
    </Only>
  );
}
