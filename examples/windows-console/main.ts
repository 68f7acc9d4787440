import { Color, ColorByLevel, createEmit, Info, Warning } from "tacet";
import { Win32Console } from "./win32-console.js";

const emit = createEmit(ColorByLevel(Win32Console()));

emit<Info>().put("link is ").put(Color.green).put("up").put(Color.reset).put(" at 21 °C").endl();
emit<Warning>().put("battery low").endl();
emit<Error>().put("no sensor").endl();
emit()
  .put(Color.blue)
  .put("blue ")
  .put(Color.magenta)
  .put("magenta ")
  .put(Color.cyan)
  .put("cyan")
  .put(Color.reset)
  .endl();
