const cleanUps = [];

/** The clean-up runs when the present test file has ended. */
export function afterFile(cleanUp) {
  cleanUps.push(cleanUp);
}

/** The newest runs first, so that a server stops before its folder goes. */
export async function runCleanUps() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}
