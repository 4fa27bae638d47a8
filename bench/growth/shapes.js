// Awkward inputs. Each makes markup that has `n` of whatever is awkward about it.
const times = (n, make) => Array.from({ length: n }, (_, index) => make(index)).join("");
const attributes = (n) => times(n, (i) => ` a${i}=${i}`);
const shadow = (html) => `<template shadowrootmode=open>${html}</template>`;

/** Shapes for both trees. */
export const MARKUP = {
  "nested blocks": (n) => `${"<div>".repeat(n)}<a href=#>x</a>`,
  "unclosed formatting": (n) => times(n, (i) => `<b id=b${i}>x`),
  "unclosed formatting in rows": (n) => `<table>${"<tr><td><b><i>x".repeat(n / 5)}`,
  "reopened formatting": (n) => "<p><b><i>x".repeat(n / 8),
  "misnested formatting": (n) => `<b>${"<div>".repeat(n / 2)}${"x</b>".repeat(n / 2)}`,
  "stray end tags": (n) => "<span>".repeat(n) + "</x></li></h1>".repeat(n),
  "many attributes": (n) => `<a href=#${attributes(2 * n)}>x</a>`,
  "repeated <body>": (n) => times(n, (i) => `<body a${i}>`),
  "many classes": (n) => `<a href=# class="${times(2 * n, (i) => `c${i} `)}">x</a>`,
  "text out of a table": (n) => `<table>${"x<tr>y<br>".repeat(n / 2)}`,
  "huge select": (n) => `<select>${"<option selected>x".repeat(n)}`,
  "runs of &": (n) => `<a href=# title="${"&".repeat(10 * n)}">${"&&a&#".repeat(5 * n)}`,
  "runs of <": (n) => `<a href=#>${"<".repeat(10 * n)}${"<a ".repeat(n)}`,
  "runs of space": (n) => `<a href=#>x${" \n".repeat(10 * n)}x</a><pre>x${" \n".repeat(10 * n)}x`,
  "unended comments": (n) => `<script>${"<!--<script ".repeat(n)}</script>${"<!-- -".repeat(n)}`,
  "long list": (n) => `<ul>${"<li class=a>x</li>".repeat(n)}`,
};

const chain = (attribute, next) => (n) => times(n, (i) => `<div id=n${i} ${attribute}=n${next(i, n)}>x</div>`);
const inLink = (make) => (n) => `<a href=# aria-owns=n0></a>${make(n)}`;

/** Shapes that mean something only to the standard's tree, or to roles. */
export const MEANING = {
  "aria-labelledby cycle": (n) => times(n, (i) => `<a href=# id=n${i} aria-labelledby=n${(i + 1) % n}>x</a>`),
  "aria-owns chain": inLink(chain("aria-owns", (i) => i + 1)),
  "aria-owns chain, backwards": (n) => `${chain("aria-owns", (i) => i - 1)(n)}<a href=# aria-owns=n${n - 1}></a>`,
  "aria-owns cycles": inLink((n) => times(n, (i) => `<div id=n${i} aria-owns="n${i + 1} n0">x</div>`)),
  "one label for all": (n) =>
    `<p id=l>${"<i></i>".repeat(n / 2)}x</p>${"<a href=# aria-labelledby=l></a>".repeat(n / 2)}`,
  "labels of one field": (n) => `${"<label for=f>x</label>".repeat(n / 2)}<input id=f>`,
  "radio group": (n) => `<form>${"<input type=radio name=a required>".repeat(n / 2)}`,
  "closed details": (n) => `<details>${"<a href=#>x</a>".repeat(n)}`,
  "image maps": (n) => times(n / 4, (i) => `<img usemap=#m${i}><map name=m${i}><area href=# alt=x></map>`),
  slots: (n) =>
    `<div>${shadow(times(n / 2, (i) => `<slot name=s${i}></slot>`))}${times(n / 2, (i) => `<a href=# slot=s${i}>x</a>`)}`,
  "capitals after comments": (n) => `<a href=# style=text-transform:capitalize>${"x<!---->".repeat(n)}`,
  counters: (n) =>
    `<style>a::before{content:""/counter(c0)}</style>${times(n / 4, (i) => `<a href=# style=counter-reset:c${i}>x</a>`)}`,
  "many style rules": (n) =>
    `<style>${times(n / 4, (i) => `.c${i}{display:block}`)}</style>${times(n / 4, (i) => `<a href=# class=c${i}>x</a>`)}`,
  "sibling style rules": (n) => `<style>p~a,a:nth-child(2n){display:block}</style>${"<a href=#>x</a>".repeat(n / 2)}`,
  "hostile pattern": (n) => `<input pattern="(a+)+b" value=${"a".repeat(n)}>`,
};
