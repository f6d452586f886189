import { $ } from './dom.js';

/** Nothing answers there: this page exists to be tested with a mocked provider. */
const provider = 'https://accounts.example.com';

/** Signs in from the browser, with OAuth's authorization code flow. */
export async function club(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const code = query.get('code');
  if (!code) {
    sessionStorage.state = crypto.randomUUID();
    const request = new URLSearchParams({
      response_type: 'code',
      redirect_uri: location.href,
      state: sessionStorage.state,
    });
    return location.assign(`${provider}/authorize?${request}`);
  }
  if (query.get('state') !== sessionStorage.state)
    return void ($('#welcome').textContent = 'Please sign in again');
  const response = await fetch(`${provider}/token`, {
    method: 'POST',
    body: new URLSearchParams({ code }),
  });
  $('#welcome').textContent = `Welcome to the club, ${(await response.json()).user}`;
}
