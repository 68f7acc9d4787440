// The code that makes text of a value that is no primitive.
import type { Formatter, DraftSlot } from "../decide/draft.js";
import type { ByType } from "../decide/renderings.js";
import type { Route } from "../decide/routes.js";
import type { ts } from "../typescript.js";
import { call, type Code, js, literal } from "./code.js";
import { outputCode } from "./routes.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { variableBeside } from "./stack-names.js";

const VALUE = `${PREFIX}value`;

/** @param at Where the code will stand, since the user may have hidden `JSON` there. */
export function byType(prelude: Prelude, rendering: ByType, value: Code, at: ts.Node): Code {
  switch (rendering.kind) {
    case "primitive":
      return value;
    case "json":
      return call(
        prelude.isGlobal("JSON", at) ? "JSON.stringify" : prelude.helper("showOptional"),
        value,
      );
    case "join":
      return rendering.borrowed
        ? js`("[" + [].join.call(${value}) + "]")`
        : js`("[" + ${value}.join() + "]")`;
    case "part":
      return call(prelude.helper(rendering.helper), value);
    case "color":
      return js`("\\x1b[" + ${value}.code + "m")`;
    case "call": {
      const { method, result, mayThrow } = rendering;
      const converted = (each: Code): Code =>
        byType(prelude, result, method ? js`${each}.${method}()` : js`${each}()`, at);
      if (!mayThrow) return converted(value);
      return call(prelude.helper("showConverted"), value, js`(${VALUE}) => ${converted(VALUE)}`);
    }
  }
}

function formatCode(prelude: Prelude, route: Route, { kind, renderer }: Formatter): Code {
  // An applied `format` has the renderer already. It is asked for all the same, so that reports
  // know who brought it.
  const render = prelude.helper(renderer);
  if (kind === "renderer") return render;
  if (kind === "colors") return call(prelude.helper("withColors"), render);
  if (route.applied) return variableBeside(prelude, route.applied.owner, "format");
  return call(prelude.helper("formatOf"), outputCode(prelude, route), render);
}

/** The text of a value by the whole renderer, under the `format` of its stack. */
export function byRenderer(
  prelude: Prelude,
  route: Route,
  { radix, format }: DraftSlot,
  value: Code,
): Code {
  const given = format as Formatter;
  const isSmall = given.renderer === "renderOnEspruino";
  // Only `show` knows of a bigint in a base, and Espruino has none.
  if (radix && !isSmall) {
    return call(
      prelude.helper("show"),
      js`{ format: ${formatCode(prelude, route, given)} }`,
      value,
      literal(radix),
    );
  }
  const inBase = radix ? call(prelude.helper("inBaseIfNumber"), value, literal(radix)) : value;
  if (isSmall && given.kind === "renderer") return call(prelude.helper("showOnEspruino"), inBase);
  return call(prelude.helper("showBy"), formatCode(prelude, route, given), inBase);
}
