// Playwright drives only its own build of WebKit. This lets the page reader's tests use WebKitGTK, through plain WebDriver.
// It has only what `inPage` needs: one page, its content, and scripts.

/** JSON has no `undefined`, so it travels as this text. */
const nothing = '\u0000undefined';

function restored(value) {
  if (value === nothing) return undefined;
  if (Array.isArray(value)) return value.map(restored);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, restored(each)]));
}

/** This runs in the page. */
async function evaluateThere(expression, mark, done) {
  try {
    const value = await (0, eval)(expression);
    done({ json: JSON.stringify(value, (_, each) => (each === undefined ? mark : each)) });
  } catch (error) {
    done({ failure: `${error}\n${error.stack}` });
  }
}

/** This runs in the page. */
function write(html) {
  document.open();
  const loaded = new Promise((resolve) => addEventListener('load', () => resolve()));
  document.write(html);
  document.close();
  return document.readyState === 'complete' ? undefined : loaded;
}

/** `session` is the address of an open WebDriver session. */
export function browserAt(session) {
  async function send(command, body) {
    const response = await fetch(`${session}/${command}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${command}: ${value.error}: ${value.message}`);
    return value;
  }

  async function evaluate(expression) {
    const script = `(${evaluateThere})(...arguments)`;
    const { json, failure } = await send('execute/async', { script, args: [expression, nothing] });
    if (failure) throw new Error(failure);
    return restored(JSON.parse(json));
  }

  const initScripts = [];
  const page = {
    evaluate,
    addInitScript: (script) => initScripts.push(script),
    setContent: (html) => evaluate(`(${write})(${JSON.stringify(html)})`),
    async goto(url) {
      await send('url', { url });
      for (const script of initScripts) await evaluate(`${script}; undefined`);
    },
  };
  return { newPage: () => page };
}
