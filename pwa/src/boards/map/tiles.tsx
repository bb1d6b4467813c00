import { useState } from "preact/hooks";
import { api } from "../../session";
import { messageOf } from "../../sync/http";
import { Button, Card, Field, Form, Notice } from "../../ui";
import type { MapSettings } from "../../wire/replies";
import { reloadUnderNewPolicy } from "./reload";

/** Leaflet throws on any placeholder that it has no value for. */
export const drawable = (tiles: string): boolean => !/[{}]/.test(tiles.replace(/\{(z|x|-?y|s|r)\}/g, ""));

export function TileForm({ settings }: { settings: MapSettings }) {
  const [tiles, setTiles] = useState(settings.tiles);
  const [attribution, setAttribution] = useState(settings.attribution);
  const [result, setResult] = useState<{ error?: string }>();
  const submit = () =>
    api("/map", { tiles: tiles.trim(), attribution: attribution.trim() }).then(
      () => setResult({}),
      (failure) => setResult({ error: messageOf(failure) }),
    );
  return (
    <Card title="Background map">
      <Form onSubmit={submit}>
        <Field
          label="Tile address"
          value={tiles}
          onInput={setTiles}
          maxLength={500}
          hint="With {z}, {x} and {y}. Its host sees which areas are viewed. Leave it empty for no background."
          error={drawable(tiles) ? undefined : "Only {z}, {x}, {y}, {s} and {r} can stand in braces."}
        />
        <Field label="Attribution" value={attribution} onInput={setAttribution} maxLength={200} hint="Plain text" />
        {result?.error && <Notice tone="danger">{result.error}</Notice>}
        {result && !result.error && (
          <Notice tone="ok" title="Saved">
            This device uses it after a reload. Others get it as an update, in the menu.
            <Button onClick={reloadUnderNewPolicy}>Reload now</Button>
          </Notice>
        )}
        <Button kind="primary" submit disabled={!drawable(tiles)}>
          Save background
        </Button>
      </Form>
    </Card>
  );
}
