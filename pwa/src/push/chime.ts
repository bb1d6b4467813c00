const NOTES = [880, 660, 880];
const NOTE_S = 0.22;

let audio: AudioContext | undefined;

/** Browsers let a page make sound only from a tap onward, and iOS wants a new tap after each interruption. */
export function allowSound(): void {
  audio ??= window.AudioContext && new AudioContext();
  if (audio && audio.state !== "running") audio.resume().catch(() => {});
}

function play(context: AudioContext, frequency: number, at: number): void {
  const tone = new OscillatorNode(context, { type: "triangle", frequency });
  const volume = new GainNode(context);
  volume.gain.setValueAtTime(0.6, at).exponentialRampToValueAtTime(0.01, at + NOTE_S);
  tone.connect(volume).connect(context.destination);
  tone.start(at);
  tone.stop(at + NOTE_S);
}

export function chime(): void {
  if (!audio) return;
  navigator.vibrate?.([300, 150, 300]);
  // Notes given to a suspended context would all sound at the next tap, long after the news.
  if (audio.state !== "running") return;
  for (const [i, frequency] of NOTES.entries()) play(audio, frequency, audio.currentTime + i * NOTE_S);
}
