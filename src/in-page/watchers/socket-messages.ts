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
  interface Parts {
    names: string[];
    marks: string[];
  }
  const maxLength = 10_000;
  const kindKey = /^(?:type|kind|event|action|method|command|cmd|op|msg|status|t)$/i;
  const idKey = /(?:id|ref|seq)$/i;
  const sharedKey = /^(?:jsonrpc|version|channel|topic|room|identifier)$/i;
  const receiptWord =
    /(?:^|[^a-z])(?:ack|acknowledged|received|queued|pending|progress|ping|pong|heartbeat|keep-?alive)(?![a-z])/i;

  /** The text is not parsed, since it may be cut short, or be JSON inside another format. */
  function readFields(text: string): Parts {
    const pairs = text.matchAll(/"([\w-]+)"\s*:\s*("[^"]*"|[\w.-]+|[[{])/g);
    const fields = [...pairs].map(([, key = '', value = '']) => ({ key, value }));
    const naming = fields.filter(({ key }) => kindKey.test(key));
    const data = fields.filter(({ key }) => !kindKey.test(key) && !sharedKey.test(key));
    const telling = data.filter(({ key, value }) => idKey.test(key) || /^"[^"]/.test(value));
    return {
      names: naming.length > 0 ? naming.map(({ value }) => value) : fields.map(({ key }) => key),
      marks: telling.map(({ key, value }) => `${key} ${value}`),
    };
  }

  /** Phoenix sends `[join, id, topic, event, …]`. Socket.IO sends two digits, perhaps an id, and `[event, …]`. */
  function readList(text: string): Parts {
    const phoenix = /^\[(?:null|"\d+"),(?:null|"(\d+)"),("[^"]*","[^"]*")/.exec(text);
    const [, id, name] = phoenix ?? /^(?:\d\d(?:\/[^,]*,)?(\d*))?\[("[^"]*")?/.exec(text) ?? [];
    return { names: name ? [name] : [], marks: id ? [`id ${id}`] : [] };
  }

  if (typeof data !== 'string') return { kind: 'binary', marks: [], isReceipt: false };
  const text = data.slice(0, maxLength);
  const [list, fields] = [readList(text), readFields(text)];
  const names = [...new Set([...list.names, ...fields.names])];
  const firstWord = /\p{L}+/u.exec(text)?.[0] ?? '';
  const kind = (names.join(' ') || firstWord).replace(/\d+/g, '').slice(0, 200);
  // Socket.IO's heartbeats are the digits 2 and 3.
  const isReceipt = /^\d?$/.test(text) || (text.length < 100 && receiptWord.test(kind));
  return { kind, marks: [...list.marks, ...fields.marks, text], isReceipt };
}
