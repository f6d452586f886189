// These guesses say what a control's words mean. They keep a trial from doing harm, and order candidates. None proves anything.
import { nameKey } from '../base/names.js';

const wordsIn = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** The words of one sense often replace each other. Several have German, French, Spanish and Japanese words too. */
const senses = {
  delete: wordsIn(`delete del remove destroy erase drop purge wipe trash bin discard forget truncate
    löschen entfernen verwerfen supprimer effacer retirer eliminar borrar quitar excluir apagar elimina rimuovi verwijderen
    удалить 削除 消去 删除 🗑`),
  clear: wordsIn('clear empty reset flush leeren zurücksetzen vider réinitialiser vaciar 初期化'),
  pause: wordsIn('deactivate disable suspend deaktivieren'),
  ban: wordsIn('ban block sperren'),
  end: wordsIn(`archive revoke terminate unsubscribe unpublish uninstall kill shutdown void
    reject refund revert rollback overwrite unlink disconnect leave archivieren kündigen`),
  signOut: wordsIn('signout logout logoff abmelden déconnexion ログアウト'),
  signIn: wordsIn('signin login logon anmelden connexion ログイン'),
  save: wordsIn(`save submit apply update confirm store send post commit ok yes done finish
    speichern senden bestätigen enregistrer valider guardar enviar 保存 送信`),
  publish: wordsIn('publish release deploy broadcast veröffentlichen publier publicar 公開'),
  pay: wordsIn('pay purchase charge donate bezahlen payer pagar 支払'),
  buy: wordsIn('buy order checkout kaufen bestellen acheter comprar 購入'),
  add: wordsIn('add new create insert + hinzufügen neu erstellen ajouter créer añadir crear 追加'),
  edit: wordsIn('edit change modify rename bearbeiten ändern modifier editar 編集'),
  dismiss: wordsIn(
    'cancel close dismiss hide no × ✕ abbrechen schließen annuler fermer cancelar 閉じる',
  ),
  next: wordsIn('next continue proceed forward weiter suivant siguiente 次へ'),
  back: wordsIn('back previous prev return zurück précédent retour anterior 戻る'),
  search: wordsIn('search find filter query suchen rechercher buscar 検索'),
  apply: wordsIn('apply refresh update go run anwenden aktualisieren appliquer aplicar 適用'),
  export: wordsIn('export download'),
  basket: wordsIn('basket cart bag trolley'),
  settings: wordsIn('settings preferences options configuration'),
};

type Sense = keyof typeof senses;

const destructiveSenses: Sense[] = ['delete', 'clear', 'pause', 'ban', 'end', 'signOut'];
const committingSenses: Sense[] = ['save', 'publish', 'pay', 'buy'];
const retreatingSenses: Sense[] = ['dismiss', 'back'];

/** To cancel or close one of these is to end it. With any destructive word, they make it reach further. */
const largeThings =
  wordsIn(`account subscription membership plan order booking reservation payment invoice project
  repository organization organisation workspace team database site issue ticket konto`);
/** To remove or reset one of these loses nothing. */
const lightThings = wordsIn('filter search selection sort sorting view');
/** What is sent has left the writer's hands, as what is published has. */
const sendingWords = wordsIn('post send submit senden envoyer enviar 送信');
const wholeWords = wordsIn('all everything alle alles tout todo すべて');
const identityWords = wordsIn(
  'username login email mail account slug identifier id key token handle path url host',
);
const smallWords = wordsIn('a an the this my your our to of for in on and or now it as from with');

/** Words are split as in `deleteAccount`, `btn-delete` and "Sign out". */
export function wordsOf(text: string): string[] {
  const spaced = nameKey(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  const joined = spaced.replace(
    /\b(sign|log|check|shut|roll)[ _-](in|on|out|off|down|back)\b/g,
    '$1$2',
  );
  const words = joined.match(/[\p{L}\p{M}]+|\p{N}+|[+×✕🗑]/gu) ?? [];
  return words.filter((word) => !smallWords.has(word));
}

/** "Orders" and "order" are one word. */
export function singular(word: string): string {
  return word.replace(/(?<=\p{L}{3})(?<![su])s$/u, '');
}

/** Japanese and Chinese put no spaces between words. */
const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function hasSense(word: string, sense: Sense): boolean {
  if (!unspaced.test(word)) return senses[sense].has(word);
  return [...senses[sense]].some((each) => unspaced.test(each) && word.includes(each));
}

function sensesOf(text: string): Sense[] {
  const words = wordsOf(text);
  const all = (Object.keys(senses) as Sense[]).filter((sense) =>
    words.some((word) => hasSense(word, sense)),
  );
  const endsLargeThing =
    all.includes('dismiss') && words.some((word) => largeThings.has(singular(word)));
  return endsLargeThing ? all.map((sense) => (sense === 'dismiss' ? 'end' : sense)) : all;
}

function hasAny(text: string, wanted: Sense[]): boolean {
  return sensesOf(text).some((sense) => wanted.includes(sense));
}

export function readsAsDestructive(text: string): boolean {
  return hasAny(text, destructiveSenses);
}

/** To change such a field may lock a user out, or move a record. */
export function identifies(text: string): boolean {
  return wordsOf(text).some((word) => identityWords.has(word));
}

export function meanTheSame(one: string, other: string): boolean {
  return hasAny(one, sensesOf(other));
}

/** Nobody renames "Cancel" to "Save". */
export function areOpposite(one: string, other: string): boolean {
  const only = (text: string, own: Sense[], others: Sense[]): boolean =>
    hasAny(text, own) && !hasAny(text, others);
  const commits = (text: string): boolean => only(text, committingSenses, retreatingSenses);
  const retreats = (text: string): boolean => only(text, retreatingSenses, committingSenses);
  return (commits(one) && retreats(other)) || (retreats(one) && commits(other));
}

/** To pay or to publish cannot be taken back, so "Publish" may stand for "Post", but not for "Save draft". */
export function commitsMore(candidate: string, lost: string): boolean {
  const wasSending =
    hasAny(lost, ['publish']) || wordsOf(lost).some((word) => sendingWords.has(word));
  if (hasAny(candidate, ['publish']) && !wasSending) return true;
  return hasAny(candidate, ['pay']) && !hasAny(lost, ['pay', 'buy']);
}

/** "Remove" may stand for "Delete", but "Delete account" may not stand for "Delete draft", nor "Delete" for "Clear search". */
export function destroysMore(candidate: string, lost: string): boolean {
  if (!readsAsDestructive(lost)) return true;
  const [objects, lostObjects] = [objectsOf(candidate), objectsOf(lost)];
  const isKnown = (word: string): boolean =>
    lostObjects.map(singular).includes(singular(word)) || meanTheSame(word, lost);
  const emptied = wordsOf(lost).includes('empty');
  const things = objects.filter((word) => !wholeWords.has(word));
  const fresh = things.filter((word) => !isKnown(word));
  const takesAll = things.length < objects.length;

  if (takesAll && !emptied && !lostObjects.some((word) => wholeWords.has(word))) return true;
  if (fresh.some((word) => largeThings.has(singular(word)))) return true;
  const wasLight = lostObjects.some((word) => lightThings.has(singular(word)));
  const hasSameObject = things.length > fresh.length;
  if (wasLight) return !hasSameObject && (fresh.length > 0 || !hasAny(candidate, ['clear']));

  // "Delete note" only says what "Delete" did, where "Delete notes" and "Reset password" say more.
  const namesOneRecord =
    lostObjects.length === 0 &&
    hasAny(lost, ['delete']) &&
    fresh.every((word) => word === singular(word));
  if (fresh.length > 0 && !hasSameObject && !namesOneRecord) return true;
  // There are many ways to end a thing, and "Unsubscribe" is not "Close issue".
  const isNewWay = (word: string): boolean =>
    hasSense(word, 'end') && !wordsOf(lost).includes(word);
  if (wordsOf(candidate).some(isNewWay)) return true;
  const isNewSense = (sense: Sense): boolean =>
    hasAny(candidate, [sense]) && !hasAny(lost, [sense]);
  return destructiveSenses.some(isNewSense) && !(emptied && (takesAll || hasSameObject));
}

function objectsOf(text: string): string[] {
  return wordsOf(text).filter((word) => !readsAsDestructive(word) && !hasSense(word, 'dismiss'));
}
