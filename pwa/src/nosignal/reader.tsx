import { Camera, CameraOff, Keyboard } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../sync/http";
import { Button, Card, Field, Form, Notice } from "../ui";
import { tidy } from "./base32";
import { watchCamera } from "./camera";
import { frameCollector, type Reading } from "./frames";
import type { Keys } from "./key";
import { type Message, openMessage } from "./message";

/** Handles what was read. It gives a message if that is not acceptable. */
type ReadHandler<T> = (read: T) => Promise<string | undefined>;

interface ReaderProps {
  keys: Keys;
  /** The typed code's name and length. */
  label: string;
  length: number;
  onMessage: ReadHandler<Message>;
  onCode: ReadHandler<string>;
}

const FOREIGN = "That code is from another agency, or its key differs from this phone's. It cannot be opened here.";

function Progress({ reading }: { reading?: Reading }) {
  if (reading && "problem" in reading) return <Notice tone="danger">{reading.problem}</Notice>;
  return (
    <div class="stack tight" role="status">
      {reading && <progress class="nosignal-progress" aria-label="Parts" value={reading.have} max={reading.total} />}
      <span class="small numeric">
        {reading ? `Read ${reading.have} of ${reading.total} parts. Hold steady.` : "Looking for a code…"}
      </span>
    </div>
  );
}

function Scanner({ keys, onMessage, onFault }: ReaderProps & { onFault: (why: string) => void }) {
  const video = useRef<HTMLVideoElement>(null);
  const take = useRef(onMessage);
  const [reading, setReading] = useState<Reading>();
  take.current = onMessage;
  useEffect(() => {
    const collect = frameCollector();
    const onText = async (text: string) => {
      const read = collect(text);
      if ("problem" in read || !read.sealed) return setReading(read);
      const message = await openMessage(keys, read.sealed);
      const problem = message ? await take.current(message).catch(messageOf) : FOREIGN;
      setReading(problem ? { problem } : read);
    };
    const watching = new AbortController();
    if (video.current) void watchCamera(video.current, watching.signal, { onText, onFault });
    return () => watching.abort();
  }, []);
  return (
    <div class="nosignal-square stack">
      <div class="nosignal-finder">
        <video ref={video} aria-label="Camera view" autoplay muted playsInline />
      </div>
      <Progress reading={reading} />
    </div>
  );
}

function Typing({ label, length, onCode }: ReaderProps) {
  const [typed, setTyped] = useState("");
  const [error, setError] = useState<string>();
  const check = async () => {
    const code = tidy(typed);
    setError(code.length === length ? await onCode(code) : `The code has ${length} characters, not ${code.length}.`);
  };
  const edit = (text: string) => {
    setTyped(text);
    setError(undefined);
  };
  return (
    <div class="nosignal-typing" aria-live="polite">
      <Card>
        <Form onSubmit={check}>
          <Field
            label={label}
            value={typed}
            onInput={edit}
            error={error}
            maxLength={40}
            hint={`The ${length} characters under their QR code.`}
          />
          <Button kind="primary" submit>
            Check code
          </Button>
        </Form>
      </Card>
    </div>
  );
}

/** Reads the other phone's code by camera, or from the keyboard where the camera will not do. */
export function Reader(props: ReaderProps) {
  const [typing, setTyping] = useState<{ fault?: string }>();
  if (!typing)
    return (
      <>
        <Scanner {...props} onFault={(fault) => setTyping({ fault })} />
        <Button icon={Keyboard} onClick={() => setTyping({})}>
          Type the code instead
        </Button>
      </>
    );
  return (
    <>
      {typing.fault && (
        <Notice tone="warn" icon={CameraOff} title="No camera: type the code">
          {typing.fault}
        </Notice>
      )}
      <Typing {...props} />
      <Button icon={Camera} onClick={() => setTyping(undefined)}>
        {typing.fault ? "Try the camera again" : "Use the camera"}
      </Button>
    </>
  );
}
