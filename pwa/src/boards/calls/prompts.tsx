import { MapPinned, UsersRound } from "lucide-preact";
import { count } from "../../display";
import { href } from "../../session/route";
import { Button } from "../../ui";
import type { Desk } from "../../wire/desk";
import { adviceIsFresh } from "../dispatch/advice";
import { deskAdvice } from "../parts/advice";

const some = (n: number, noun: string, words: string) => n > 0 && `${count(n, noun)} ${words}`;

function postingPrompts({ posting }: Desk) {
  const standby = posting?.standby?.action === "use" && `standby ${posting.standby.unit} is wanted`;
  return [some(posting?.due ? posting.moves.length : 0, "move", "due"), standby];
}

function staffingPrompts({ aid, surge, pairs, call_backs }: Desk) {
  return [
    some(aid.filter(({ state }) => state === "requested").length, "aid request", "open"),
    some(surge ? surge.wanted - surge.in_service.length : 0, "surge unit", "wanted"),
    some(pairs.length, "unit", "to pair"),
    call_backs &&
      (call_backs.open.length > 0 ? "call-back under way" : call_backs.triggers.length > 0 && "call-back advised"),
  ];
}

const SCREENS = [
  { path: "posting", label: "Posting", icon: MapPinned, wants: postingPrompts },
  { path: "staffing", label: "Staffing", icon: UsersRound, wants: staffingPrompts },
];

/** Points to what the advice wants done on other screens, since a busy dispatcher stays on this one. */
export function Prompts() {
  const { board } = deskAdvice.value;
  if (!board || !adviceIsFresh()) return null;
  return (
    <>
      {SCREENS.map(({ path, label, icon, wants }) => {
        const words = wants(board).filter(Boolean).join(", ");
        return (
          words && (
            <Button key={path} icon={icon} href={href(path)}>
              {label}: {words}
            </Button>
          )
        );
      })}
    </>
  );
}
