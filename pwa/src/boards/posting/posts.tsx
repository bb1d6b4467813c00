import { stationName } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Badge, type Tone } from "../../ui";
import type { Posting } from "../../wire/desk";
import { Quiet, Section } from "../parts/section";

type Post = Posting["posts"][number];

/** The advice counts a post as covered once a unit is sent, though the crew may not have heard. */
function onlySent({ unit }: Post): boolean {
  const order = byId(state().units, unit)?.assignment;
  return Boolean(order?.post && !order.acknowledged_at);
}

function coverOf(post: Post): [Tone, string] {
  if (!post.covered) return ["danger", "Not covered"];
  return onlySent(post) ? ["warn", "Sent"] : ["ok", "Covered"];
}

function PostTile({ post, place }: { post: Post; place: number }) {
  const [tone, cover] = coverOf(post);
  return (
    <li class={`tone-${tone}`}>
      <span class="eyebrow">
        Post {place}
        {post.name !== post.station && ` · ${post.name.replaceAll("/", " or ")}`}
      </span>
      <strong>{stationName(post.station)}</strong>
      <span class="board-marks">
        <Badge tone={tone}>{cover}</Badge> {post.covered && <strong>{post.unit}</strong>}
      </span>
    </li>
  );
}

/** The table's row for the level, most needed first. */
export function Posts({ posts, level }: { posts: Post[]; level: string }) {
  const covered = posts.filter((post) => post.covered);
  const unheard = covered.filter(onlySent).length;
  const tally = `${covered.length} of ${posts.length} covered${unheard ? `, ${unheard} only sent` : ""}`;
  return (
    <Section
      title={`Posts at ${byId(state().plan.levels, level)?.name ?? level}`}
      aside={posts.length > 0 && <span class="muted small numeric">{tally}</span>}
    >
      {posts.length === 0 && <Quiet>The plan has no posts at this level.</Quiet>}
      <ol class="post-posts">
        {posts.map((post, index) => (
          <PostTile key={`${index} ${post.name}`} post={post} place={index + 1} />
        ))}
      </ol>
    </Section>
  );
}
