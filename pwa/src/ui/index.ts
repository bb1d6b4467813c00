// Parts that know nothing of ambulances, the session or the server. They import nothing else of ours.
export { Button } from "./button";
export { Check, Chips, Field, Form, type Option, optionsOf, ReasonField } from "./fields";
export { List, Row } from "./list";
export { Loaded, useLoad } from "./loading";
export { Screen } from "./screen";
export { Sheet } from "./sheet";
export { Empty, Failure, Loading } from "./states";
export { Badge, Card, Notice, type Tone } from "./surfaces";
export { showToast } from "./toast";
