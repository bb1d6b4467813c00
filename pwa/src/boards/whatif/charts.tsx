import { Card } from "../../ui";
import type { Chart, HospitalWaits, Scenario } from "../../wire/forecast";

const BOX = { viewBox: "0 0 240 100", preserveAspectRatio: "none" };

const Ticks = ({ ticks }: { ticks: string[] }) => (
  <div class="spread muted small">
    {ticks.map((tick, i) => (
      <span key={i}>{tick}</span>
    ))}
  </div>
);

export function ScenarioCard({ name, raised, meaning, saving, levels, ticks }: Scenario) {
  return (
    <Card title={name}>
      <div>
        <p>
          <strong class="whatif-figure">{raised}</strong> {meaning}
        </p>
        <p class="muted small">{saving}</p>
      </div>
      <div>
        <svg class="whatif-strip" {...BOX} role="img" aria-label="The level through the period">
          {levels.map((level) => (
            <path key={level.name} class={`whatif-${level.tone}`} d={level.path} />
          ))}
        </svg>
        <Ticks ticks={ticks} />
      </div>
      <table class="whatif-table numeric">
        <tbody>
          {levels.map((level) => (
            <tr key={level.name}>
              <th scope="row">
                <i class={`whatif-key whatif-${level.tone}`} />
                {level.name}
              </th>
              <td class="unbroken">{level.hours}</td>
              <td class="unbroken muted">{level.saving}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function ChartCard({ title, note, top, path, mark, ticks }: Chart) {
  return (
    <Card title={title}>
      <p class="muted small">{note}</p>
      <div>
        <p class="muted small">{top}</p>
        <svg class="whatif-chart" {...BOX} role="img" aria-label={title}>
          <path d={path} />
          <path class="whatif-mark" d={mark} />
        </svg>
        <Ticks ticks={ticks} />
      </div>
    </Card>
  );
}

export function HospitalBar({ name, lost, figures, median, p90 }: HospitalWaits) {
  return (
    <div class="stack tight">
      <div class="whatif-hospital">
        <strong>{name}</strong>
        <span>{lost}</span>
      </div>
      <svg class="whatif-bar" aria-hidden="true">
        <rect height="100%" width={`${p90}%`} opacity={0.3} />
        <rect height="100%" width={`${median}%`} />
      </svg>
      <p class="muted small">{figures}</p>
    </div>
  );
}
