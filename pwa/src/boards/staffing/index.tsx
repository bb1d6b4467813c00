import { state } from "../../session/state";
import { Button, Loading, Screen } from "../../ui";
import { LevelStrip, StaleAdvice } from "../dispatch/level-strip";
import { type Advised, useAdvice } from "../posting/advice";
import { MutualAid } from "./aid";
import { CallBacks, Reserves } from "./callbacks";
import { MorningCheck, OutOfService } from "./checks";
import { joinedFrom } from "./joined";
import { Pairs } from "./pairs";
import { Responses } from "./responses";
import { Stations } from "./stations";
import { SurgeUnits, staffSurge } from "./surge";

/** Only the advice says whether the plan has call-backs or surge units, so with none at all both are offered. */
function Parts(advised: Advised) {
  const { board } = advised;
  const { reports_crews, confirm_by, mutual_aid } = state().plan.desk;
  return (
    <div class="board-split even">
      <div class="stack loose">
        <Pairs {...advised} />
        {board?.call_backs !== null && <CallBacks {...advised} />}
        {!board && <Button onClick={() => staffSurge()}>Staff a surge unit</Button>}
        {board?.surge && <SurgeUnits surge={board.surge} />}
        {(!board?.surge || joinedFrom("call_back").length > 0) && <Reserves />}
      </div>
      <div class="stack loose">
        {(mutual_aid || board?.call_backs || Boolean(board?.aid.length)) && <MutualAid {...advised} />}
        {board && <OutOfService checks={board.checks} />}
        {reports_crews && <Stations />}
        {confirm_by && <MorningCheck by={confirm_by} />}
        {(confirm_by || Boolean(board?.responses.length)) && <Responses responses={board?.responses} />}
      </div>
    </div>
  );
}

export default function Staffing() {
  const advised = useAdvice();
  return (
    <Screen title="Staffing" aside={<LevelStrip />} wide>
      <StaleAdvice last={advised.board} />
      {advised.loading ? <Loading /> : <Parts {...advised} />}
    </Screen>
  );
}
