import { number } from "./markdown.mjs";

// The chart has a ground of its own, since an image cannot know the color of the page that shows it.
const STYLE = `
    text { font: 13px system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
    .ground { fill: #fff; stroke: #d1d9e0 } .axis { stroke: #818b98 } .on { fill: #0969da } .off { fill: #d4760a }
    .title { font-size: 16px } .title, .ours { font-weight: 600 } .small { font-size: 11.5px } .note { fill: #59636e }
    @media (prefers-color-scheme: dark) {
      text { fill: #f0f6fc } .note { fill: #9ea7b3 }
      .ground { fill: #0d1117; stroke: #3d444d } .on { fill: #4493f8 } .off { fill: #f0a045 }
    }`;

const [WIDTH, LEFT, RIGHT, TOP, ROW, BAR] = [780, 230, 70, 76, 36, 13];

/** Two bars for each row, `on.bytes` and `off.bytes`, on a linear scale from zero. */
export function sizeChart({ title, note, rows }) {
  const scale =
    (WIDTH - LEFT - RIGHT) / Math.max(...rows.flatMap(({ on, off }) => [on.bytes, off.bytes]));
  const bottom = TOP + rows.length * ROW;
  const text = (x, y, classes, content, anchor = "start") =>
    `<text x="${x}" y="${y}" class="${classes}" text-anchor="${anchor}">${content}</text>`;
  const box = (x, y, width, kind) =>
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR}" class="${kind}"/>`;
  const bars = rows.flatMap((row, i) => {
    const [y, weight] = [TOP + i * ROW, row.ours ? "ours" : ""];
    return [
      text(LEFT - 10, y + BAR + 5, weight, row.name, "end"),
      ...["on", "off"].map((kind, n) => {
        const [width, top] = [Math.round(row[kind].bytes * scale), y + n * (BAR + 1)];
        return (
          box(LEFT, top, width, kind) +
          text(LEFT + width + 6, top + BAR - 2, `small ${weight}`, number(row[kind].bytes))
        );
      }),
    ];
  });
  const height = bottom + 32;
  const parts = [
    `<title>${title}</title>`,
    `<desc>${rows.map(({ name, on, off }) => `${name}: ${on.bytes} on, ${off.bytes} off.`).join(" ")}</desc>`,
    `<style>${STYLE}\n  </style>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6" class="ground"/>`,
    text(20, 30, "title", title),
    box(LEFT, 46, BAR, "on") + text(LEFT + 19, 57, "", "on"),
    box(LEFT + 60, 46, BAR, "off") + text(LEFT + 79, 57, "", "off, by its own switch"),
    ...bars,
    `<path d="M${LEFT - 0.5} ${TOP - 4}V${bottom - 5}" class="axis"/>`,
    text(20, bottom + 16, "small note", note),
  ];
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`;
  return `${root}\n  ${parts.join("\n  ")}\n</svg>\n`;
}
