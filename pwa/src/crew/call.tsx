import { Navigation } from "lucide-preact";
import { useState } from "preact/hooks";
import { go } from "../session/route";
import { saveAll } from "../session/save";
import { Button, Card, Field, Screen } from "../ui";
import { madeUpCall, statusEntry, type UnitProps } from "../unit";

/** For a call given by radio, which is how every call comes when there is no signal. */
export function CallScreen({ unit }: UnitProps) {
  const [number, setNumber] = useState("");
  const start = async () => {
    const entry = statusEntry(unit, { status: "en_route", incident: number.trim() || madeUpCall(unit) });
    if (await saveAll([entry], "Saved: en route")) go();
  };
  return (
    <Screen
      title="Start a call"
      back="#/"
      dock={
        <Button kind="primary" large icon={Navigation} onClick={start}>
          En route
        </Button>
      }
    >
      <Card>
        <p>Use this when a call comes by radio and has not shown on your phone.</p>
        <Field
          label="Call number"
          value={number}
          onInput={setNumber}
          maxLength={64}
          hint="Leave it empty if you were not given one."
        />
      </Card>
    </Screen>
  );
}
