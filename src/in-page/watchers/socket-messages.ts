// A socket has no notion of a reply. This file reads from a message what helps to pair it with another.

export interface SocketMessage {
  /** Messages of one kind differ only in their data. */
  kind: string;
  /** These are its ids and texts. A message that repeats one of them is about the same thing. */
  marks: string[];
  /** It only says that the other side is there, or has got a message. */
  isReceipt: boolean;
}

export function readSocketMessage(data: unknown): SocketMessage {
  const maxLength = 10_000;
  const kindKey = /^(?:type|kind|event|action|method|command|cmd|op|msg|status|t)$/i;
  const idKey = /(?:id|ref|seq)$/i;
  const sharedKey = /^(?:jsonrpc|version|channel|topic|room|identifier)$/i;
  const receipt =
    /(?:^|[^a-z])(?:ack|acknowledged|received|queued|pending|progress|ping|pong|heartbeat|keep-?alive)(?![a-z])/i;

  if (typeof data !== 'string') return { kind: 'binary', marks: [], isReceipt: false };
  const text = data.slice(0, maxLength);
  const pairs = [...text.matchAll(/"([\w-]+)"\s*:\s*("[^"]*"|[\w.-]+|[[{])/g)];
  const fields = pairs.map(([, key = '', value = '']) => ({ key, value }));
  // Phoenix and Socket.IO send lists, which begin with their ids and the event's name.
  const listHead = /^\d*\[([^[{]*)/.exec(text)?.[1]?.split(',') ?? [];
  const firstWord = /\p{L}+/u.exec(text)?.[0] ?? '';

  const named = fields.filter(({ key }) => kindKey.test(key)).map(({ value }) => value);
  const keys = [...new Set(fields.map(({ key }) => key))];
  const parts = [...listHead, ...(named.length > 0 ? named : keys)];
  const kind = (parts.join(' ') || firstWord).replace(/\d+/g, '').slice(0, 200);

  const isMark = ({ key, value }: (typeof fields)[number]): boolean =>
    !kindKey.test(key) && !sharedKey.test(key) && (idKey.test(key) || /^"[^"]/.test(value));
  const marks = [
    ...fields.filter(isMark).map(({ key, value }) => `${key} ${value}`),
    ...listHead.flatMap((value, index) => (/^"?\d+"?$/.test(value) ? `${index} ${value}` : [])),
    text,
  ];
  // Engine.IO's heartbeats are the digits 2 and 3.
  const isReceipt = /^\d?$/.test(text) || (text.length < 100 && receipt.test(kind));
  return { kind, marks, isReceipt };
}
