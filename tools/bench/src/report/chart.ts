import { withRatios, type Table } from '../harness/table.js';
import { formatFigure, formatRatio } from './figures.js';

const WIDTH = 800;
const MARGIN = 20;
const BAR_LEFT = 270;
const BAR_SPAN = 340;
const ROW_HEIGHT = 22;
const TITLE_HEIGHT = 34;
const PANEL_GAP = 14;

/** A bar longer than this many times the shortest is cut, or the close ones would look alike. */
const LONGEST_BAR = 16;

const STYLE = `
  text { font: 13px system-ui, sans-serif; fill: #1f2328 }
  .title { font-size: 15px; font-weight: 600 }
  .note { font-size: 12px; font-weight: 400; fill: #59636e }
  .bar { fill: #afb8c1 }
  .ours .bar { fill: #0969da }
  .ours text { font-weight: 600 }
`;

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function drawBar(share: number): string[] {
  const width = Math.max(1, Math.round(Math.min(share, 1) * BAR_SPAN));
  const bar = `<rect class="bar" x="${BAR_LEFT}" y="-12" width="${width}" height="15" rx="2"/>`;
  const cut = `<path d="M${BAR_LEFT + BAR_SPAN - 24} 5l7-19" stroke="#fff" stroke-width="5"/>`;

  return share > 1 ? [bar, cut] : [bar];
}

function drawPanel(table: Table, top: number): string[] {
  const figures = table.rows.map(({ figure }) => figure).filter((figure) => figure > 0);
  const limit = table.better === 'lower' ? Math.min(...figures) * LONGEST_BAR : Infinity;
  const fullScale = Math.min(Math.max(...figures), limit);

  const rows = withRatios(table).flatMap(({ name, figure, ratio }, index) => {
    const y = top + TITLE_HEIGHT + (index + 0.5) * ROW_HEIGHT;
    const share = figure / fullScale;
    const labelLeft = Math.round(BAR_LEFT + Math.min(share, 1) * BAR_SPAN + 8);
    const note = `<tspan class="note">${escape(formatFigure(figure, table.unit))}</tspan>`;

    return [
      `<g class="${/^mapwright/i.test(name) ? 'ours' : 'peer'}" transform="translate(0 ${y})">`,
      `<text x="${BAR_LEFT - 10}" text-anchor="end">${escape(name)}</text>`,
      ...drawBar(share),
      `<text x="${labelLeft}">${formatRatio(ratio)} ${note}</text>`,
      '</g>',
    ];
  });

  const direction = `<tspan class="note" dx="6">${table.better} is better</tspan>`;

  return [
    `<text class="title" x="${MARGIN}" y="${top + 20}">${escape(table.title)} ${direction}</text>`,
    ...rows,
  ];
}

/** An SVG with a panel of bars for each table, and `caption` at its foot. */
export function drawChart(tables: readonly Table[], caption: string): string {
  const panels: string[] = [];
  let top = PANEL_GAP;

  for (const table of tables) {
    panels.push(...drawPanel(table, top));
    top += TITLE_HEIGHT + table.rows.length * ROW_HEIGHT + PANEL_GAP;
  }

  const height = top + 2 * PANEL_GAP;
  const size = `width="${WIDTH}" height="${height}"`;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${height}">`,
    '<title>Mapwright benchmarks</title>',
    `<style>${STYLE}</style>`,
    `<rect ${size} rx="6" fill="#fff"/>`,
    ...panels,
    `<text class="note" x="${MARGIN}" y="${top + 10}">${escape(caption)}</text>`,
    '</svg>',
    '',
  ].join('\n');
}
