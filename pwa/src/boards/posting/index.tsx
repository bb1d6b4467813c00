import { Button, Loading, Screen } from "../../ui";
import { StaleAdvice } from "../dispatch/level-strip";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";
import { useAdvice } from "./advice";
import { Moves, Standby } from "./moves";
import { Posted } from "./posted";
import { Posts } from "./posts";
import { PostSheet } from "./send";

export default function Posting() {
  const { board, fresh, loading } = useAdvice();
  const posting = fresh ? board?.posting : undefined;
  const byHand = may("assignment.made") && <Button onClick={() => openSheet(<PostSheet />)}>Post a unit</Button>;
  return (
    <Screen title="Posting" aside={byHand} wide>
      <StaleAdvice last={board} />
      {loading && <Loading />}
      {board && posting && <Posts posts={posting.posts} level={board.level} />}
      <div class="board-split even">
        {posting && <Moves posting={posting} />}
        <div class="stack loose">
          {posting?.standby && <Standby advice={posting.standby} />}
          <Posted />
        </div>
      </div>
    </Screen>
  );
}
