import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';

export interface Account {
  username: string;
  name: string;
  password: string;
  isAdmin: boolean;
  totpKey?: string;
}

export interface Customer {
  id: string;
  name: string;
  email: string;
  manager: string;
  orders: number;
}

export const products = [
  {
    id: 'sencha',
    name: 'Sencha',
    category: 'Green',
    price: 8.5,
    inStock: true,
    colour: '#7ca05b',
    note: 'Grassy and bright',
  },
  {
    id: 'matcha',
    name: 'Matcha',
    category: 'Green',
    price: 24,
    inStock: false,
    colour: '#4f8a3d',
    note: 'Stone-ground, for whisking',
  },
  {
    id: 'assam',
    name: 'Assam',
    category: 'Black',
    price: 6,
    inStock: true,
    colour: '#a4552c',
    note: 'Malty, good with milk',
  },
  {
    id: 'earl-grey',
    name: 'Earl Grey',
    category: 'Black',
    price: 7.5,
    inStock: true,
    colour: '#6f6396',
    note: 'With oil of bergamot',
  },
  {
    id: 'rooibos',
    name: 'Rooibos',
    category: 'Herbal',
    price: 5,
    inStock: true,
    colour: '#c4532f',
    note: 'Sweet, without caffeine',
  },
  {
    id: 'camomile',
    name: 'Camomile',
    category: 'Herbal',
    price: 4.5,
    inStock: true,
    colour: '#d9a92e',
    note: 'Whole flowers',
  },
];

export type Product = (typeof products)[number];

const people = [
  'Ada',
  'Ada Lovelace',
  'Bob',
  'Chen',
  'Dora',
  'Emil',
  'Farah',
  'Gus',
  'Hana',
  'Ivo',
  'Yuki',
  'Zoe',
];

export const customers: Customer[] = people.map((name, index) => ({
  id: String(index + 1),
  name,
  email: `${name.toLowerCase().replace(' ', '.')}@example.com`,
  manager: name === 'Bob' ? 'Ada' : 'Kim',
  orders: (index * 7 + 3) % 13,
}));

export const orders = new Map<string, { id: string; polls: number } & Record<string, unknown>>();
export const sessions = new Map<string, Account>();
export const signIns: Record<string, number> = {};

// These are public: readthrough.config.yaml has them too.
const accounts: Account[] = [
  { username: 'ada', name: 'Ada', password: 'oolong & "scones" <4>', isAdmin: false },
  {
    username: 'kim',
    name: 'Kim',
    password: 'first-flush-42',
    isAdmin: true,
    totpKey: 'JBSWY3DPEHPK3PXP',
  },
  {
    username: 'lee',
    name: 'Lee',
    password: 'first-flush-42',
    isAdmin: true,
    totpKey: 'KRSXG5CTMVRXEZLU',
  },
];

/** A session's token, or nothing. */
export function signIn({ username, password, code }: Record<string, unknown>): string | undefined {
  const account = accounts.find((each) => each.username === username && each.password === password);
  if (
    !account ||
    (account.totpKey &&
      new TOTP({ secret: account.totpKey }).validate({ token: String(code) }) === null)
  )
    return undefined;
  const token = randomUUID();
  sessions.set(token, account);
  signIns[account.username] = (signIns[account.username] ?? 0) + 1;
  return token;
}
