// This watcher notes the messages on a WebSocket that have had no reply yet.
//
// What comes next may be a ticker's message or a first word, and not the reply. So the first time that an input sends
// a kind of message, the watcher listens for the whole bound, unless a message plainly answers it. That teaches it
// which kinds of message are no reply.
import type { Ledger, Work } from './ledger.js';
import type { SocketMessage } from './socket-messages.js';

export function watchSockets(ledger: Ledger, read: (data: unknown) => SocketMessage): void {
  interface Question extends SocketMessage {
    work: Work;
    /** These kinds of message have come since, in this order. */
    heard: string[];
  }
  interface Talk {
    /** The oldest comes first. */
    questions: Question[];
    /** A kind of message was first heard unasked at this time. */
    unaskedSince: Map<string, number>;
    tickers: Set<string>;
    /** For each kind of question that has been heard out, these kinds came after it. The last was its reply. */
    courses: Map<string, string[]>;
  }
  const { bounds, now } = ledger;
  const maxKinds = 200;
  /** Messages that come within this many milliseconds are one burst, such as a chat's history. */
  const burstTime = 100;
  const talks = new WeakMap<WebSocket, Talk>();

  function learnFromOverdue(talk: Talk): void {
    const isOverdue = ({ work }: Question): boolean => now() - work.startedAt > bounds.socketReply;
    for (const { kind, work, heard } of talk.questions.filter(isOverdue)) {
      const course = heard.filter((each) => !talk.tickers.has(each));
      if (!work.isBackground) talk.courses.set(kind, course);
      // Node must still see it, to give it up.
      work.expiresAt = now() + bounds.settling;
    }
    talk.questions = talk.questions.filter((question) => !isOverdue(question));
  }

  function noteUnasked({ unaskedSince, tickers }: Talk, kind: string): void {
    const since = unaskedSince.get(kind);
    if (since === undefined && unaskedSince.size < maxKinds) unaskedSince.set(kind, now());
    if (since !== undefined && now() - since > burstTime) tickers.add(kind);
  }

  function answer(talk: Talk, question: Question): Work {
    talk.questions = talk.questions.filter((other) => other !== question);
    ledger.end(question.work);
    return question.work;
  }

  /** The wait goes on as new work, since what the page shows from now on may be its last word. */
  function listenOn(question: Question): Work {
    const { work } = question;
    ledger.end(work);
    question.work = ledger.begin({ kind: 'listening', cause: work, label: work.label });
    question.work.startedAt = work.startedAt;
    return work;
  }

  function isKnownReply({ kind, isReceipt }: SocketMessage, course: string[] | undefined): boolean {
    if (!course) return false;
    return course.at(-1) === kind || (!isReceipt && !course.includes(kind));
  }

  /** The result is the work on whose behalf the app hears the message. */
  function hear(talk: Talk, message: SocketMessage): Work | undefined {
    const { kind, marks, isReceipt } = message;
    learnFromOverdue(talk);
    const plainlyAnswered = talk.questions.find((asked) =>
      isReceipt ? asked.isReceipt : asked.marks.some((mark) => marks.includes(mark)),
    );
    if (plainlyAnswered) return answer(talk, plainlyAnswered);
    if (talk.tickers.has(kind)) return undefined;

    // A heartbeat must not take the reply to another message.
    const awaited = talk.questions.filter(({ work }) => !work.isBackground);
    const question = awaited.find(({ heard }) => !heard.includes(kind));
    if (!question) return void noteUnasked(talk, kind);
    question.heard.push(kind);
    const isReply =
      !question.work.isOfInput || isKnownReply(message, talk.courses.get(question.kind));
    return isReply ? answer(talk, question) : listenOn(question);
  }

  ledger.onConstruct('WebSocket', (socket: WebSocket) => {
    const talk: Talk = {
      questions: [],
      unaskedSince: new Map(),
      tickers: new Set(),
      courses: new Map(),
    };
    const opening = ledger.begin({ kind: 'socket', cause: ledger.cause(), label: socket.url });
    const unasked = { ...opening, isBackground: true };
    talks.set(socket, talk);
    ledger.adopt(socket, opening);

    socket.addEventListener('open', () => ledger.end(opening));
    socket.addEventListener('message', ({ data }) =>
      ledger.adopt(socket, hear(talk, read(data)) ?? unasked),
    );
    socket.addEventListener('close', () => {
      ledger.end(opening);
      for (const { work } of talk.questions.splice(0)) ledger.end(work);
      ledger.adopt(socket, unasked);
    });
  });

  ledger.trap(WebSocket.prototype, 'send', (call, args, socket: WebSocket) => {
    const result = call(args);
    const talk = talks.get(socket);
    if (!talk || socket.readyState !== socket.OPEN) return result;
    learnFromOverdue(talk);
    const message = read(args[0]);
    const isNeverAnswered = talk.courses.get(message.kind)?.length === 0;
    if (isNeverAnswered) return result;
    const work = ledger.begin({ kind: 'socket', cause: ledger.cause(), label: socket.url });
    talk.questions.push({ ...message, work, heard: [] });
    return result;
  });
}
