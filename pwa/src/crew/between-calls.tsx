import { stationName } from "../display";
import { go } from "../session/route";
import { Card, Screen } from "../ui";
import type { UnitProps } from "../unit";
import { CheckScreen } from "./duty/check";
import { CrewsForm, CurrentReport } from "./duty/crews";
import { ResponseScreen } from "./duty/response";
import { accountsDaily, reportsCrews } from "./duty/rows";
import { SharingScreen } from "./duty/sharing";
import { HomeScreen } from "./home";

function StationScreen({ unit: { station } }: UnitProps) {
  return (
    <Screen title="Station crews" subtitle={<p class="muted small">{stationName(station)}</p>} back="#/">
      <CurrentReport station={station} />
      <Card>
        <CrewsForm station={station} onSaved={() => go()} />
      </Card>
    </Screen>
  );
}

/** What a crew does between calls. */
export function Duty({ unit, screen }: UnitProps & { screen?: string }) {
  if (screen === "position") return <SharingScreen unit={unit} />;
  if (screen === "station" && reportsCrews(unit)) return <StationScreen unit={unit} />;
  if (screen === "check" && accountsDaily(unit)) return <CheckScreen unit={unit} />;
  if (screen === "response" && accountsDaily(unit)) return <ResponseScreen unit={unit} />;
  return <HomeScreen unit={unit} />;
}
