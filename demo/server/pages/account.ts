import { redirect, type Reply, type Routes, type Visit } from '../http.js';
import { signIn } from '../store.js';
import { field, page } from './layout.js';

function login(visit: Visit, problem = ''): Reply {
  const fields =
    field('Username') +
    field('Password', 'type="password"') +
    field('Code', 'inputmode="numeric" placeholder="Staff only"');
  return page(
    visit,
    'Log in',
    '',
    `<form method="post" class="card narrow">${problem && `<p role="alert" class="problem">${problem}</p>`}${fields}<button>Sign in</button></form>`,
  );
}

export const accountRoutes: Routes = {
  'GET /login': (visit) => login(visit),
  'GET /club': (visit) => page(visit, 'Tea club', 'club', '<p id="welcome"></p>'),
  'POST /login': (visit) => {
    const token = signIn(visit.body);
    return token
      ? redirect('/', { 'set-cookie': `session=${token}; Path=/; HttpOnly; Max-Age=3600` })
      : login(visit, 'Wrong name or password');
  },
};
