import { SCRIPT, STYLE } from "./bundle.generated";
import type { Axis, Figure, PageData } from "./figure";
import { type Content, Html, html } from "./html";

export interface PageOptions {
  /** The page's heading, such as the name of the study. */
  readonly title?: string;
  /** A line under it, such as the scenario. */
  readonly subtitle?: string;
}

export interface Section {
  readonly title: string;
  readonly note?: string;
  /** Figures with nothing to show are left out, and so is a section with nothing in it. */
  readonly figures?: readonly Figure[];
  readonly content?: Content;
}

interface Page extends PageOptions {
  /** What kind of page it is. */
  readonly kicker: string;
  readonly badge?: Html;
  readonly lead?: Content;
  readonly sections: readonly Section[];
  readonly axes?: readonly Axis[];
}

/** The browser itself then refuses any request, whatever the page holds. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

function hasData(figure: Figure): boolean {
  return (figure.type === "diagram" ? figure.links : figure.views).length > 0;
}

function anchorOf({ title }: Section): string {
  return title.toLowerCase().replace(/\W+/g, "-");
}

function sectionHtml(section: Section, all: readonly Figure[]): Html {
  const { title, note, figures = [], content } = section;
  const slots = figures.map((figure) => html`<div class="slot" data-figure="${all.indexOf(figure)}"></div>`);
  return html`<section id="${anchorOf(section)}"><h2>${title}</h2>${note && html`<p class="note">${note}</p>`}
${slots.length > 0 && html`<div class="figures">${slots}</div>`}${content}</section>\n`;
}

export function renderPage({
  kicker,
  title = kicker,
  subtitle,
  badge,
  lead,
  axes = [],
  ...page
}: Page): string {
  const sections = page.sections
    .map((section) => ({ ...section, figures: section.figures?.filter(hasData) ?? [] }))
    .filter(({ figures, content }) => figures.length > 0 || content);
  const data: PageData = { axes, figures: sections.flatMap(({ figures }) => figures) };
  const drawn = data.figures.length > 0;
  const json = new Html(JSON.stringify(data).replaceAll("<", "\\u003c"));
  const links = sections.map((section) => html`<a href="#${anchorOf(section)}">${section.title}</a>`);
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta name="generator" content="Gridloom">
<title>${title}</title><link rel="icon" href="data:,"><style>${new Html(STYLE)}</style></head><body>
<header><div class="column"><p class="kicker">Gridloom · ${kicker}</p><div class="heading"><h1>${title}</h1>${badge}</div>
${subtitle && html`<p class="subtitle">${subtitle}</p>`}</div></header>
${links.length > 2 && html`<nav><div class="column">${links}</div></nav>`}
<main class="column">${lead}
${drawn && html`<noscript><p class="card">Open this file in a browser with JavaScript to see its charts.</p></noscript>`}
${sections.map((section) => sectionHtml(section, data.figures))}</main>
${drawn && html`<script type="application/json" id="data">${json}</script>\n<script>${new Html(SCRIPT)}</script>`}
</body></html>
`.markup;
}
