import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { zoned } from "../../ui/zoned";
import type { Trend } from "../../wire/tasks";
import type { Series } from "./series";

const HEIGHT = 170;
const MINUTE_STEPS = [1, 5, 10, 15, 30, 60, 120, 180, 360, 720];

function options(host: HTMLElement, lines: Series[], zone: string): uPlot.Options {
  const colour = (name: string) => () => getComputedStyle(host).getPropertyValue(`--${name}`);
  const axis = { stroke: colour("muted"), grid: { stroke: colour("line"), width: 1 }, ticks: { show: false } };
  const times = (_: uPlot, seconds: number[]) => seconds.map((at) => zoned(at * 1000, zone).time);
  return {
    width: host.clientWidth,
    height: HEIGHT,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: (_, __, most) => [0, Math.max(1, most) * 1.1] } },
    axes: [
      { ...axis, size: 28, gap: 10, space: 60, incrs: MINUTE_STEPS.map((minutes) => minutes * 60), values: times },
      { ...axis, size: 32, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000] },
    ],
    series: [
      {},
      ...lines.map(({ tone, dash }) => ({
        stroke: colour(tone),
        width: 2,
        dash: dash.map((length) => length * devicePixelRatio),
        points: { show: false },
        paths: uPlot.paths.stepped?.({ align: 1 }),
      })),
    ],
  };
}

/** Only a picture: the table beside it says the same in words. */
export function Chart({ samples, lines, zone }: Trend & { lines: Series[]; zone: string }) {
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>();
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const drawn = new uPlot(options(element, lines, zone), [[], ...lines.map(() => [])], element);
    const fit = new ResizeObserver(() => drawn.setSize({ width: element.clientWidth, height: HEIGHT }));
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.onchange = () => drawn.redraw();
    fit.observe(element);
    plot.current = drawn;
    return () => {
      scheme.onchange = null;
      fit.disconnect();
      drawn.destroy();
    };
  }, [zone]);
  useLayoutEffect(() => {
    const seconds = samples.map(({ at }) => Date.parse(at) / 1000);
    plot.current?.setData([seconds, ...lines.map(({ figure }) => samples.map((sample) => sample[figure]))]);
  }, [samples, zone]);
  return <div class="board-chart" style={{ height: HEIGHT }} ref={host} aria-hidden="true" />;
}
