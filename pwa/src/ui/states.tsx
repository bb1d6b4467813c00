import { LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import { Button } from "./button";
import type { Parent } from "./surfaces";

export function Empty({ icon: Icon, title, children }: Parent & { icon: LucideIcon; title: string }) {
  return (
    <div class="empty">
      <Icon size={28} aria-hidden />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ children = "Loading" }: Parent) {
  return (
    <div class="empty" role="status">
      <LoaderCircle class="spinner" size={28} aria-hidden />
      {children}
    </div>
  );
}

export function Failure({ message, retry }: { message: string; retry?: () => unknown }) {
  return (
    <Empty icon={TriangleAlert} title="That did not load">
      <p role="alert">{message}</p>
      {retry && <Button onClick={retry}>Try again</Button>}
    </Empty>
  );
}
