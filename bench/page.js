// The benchmark as a page that runs by itself, with an iframe for each trial.
import { describeTrial, report } from './report.js';
import { runRounds } from './rounds.js';
import { CONTESTANTS, VIEW, WORKLOADS } from './workloads.js';

const CHOSEN_AT_FIRST = ['move', 'dots', 'icons', 'map'];

const form = document.querySelector('form');
const output = document.getElementById('output');

function addCheckbox(name, value, text, checked) {
  const label = document.createElement('label');
  label.append(
    Object.assign(document.createElement('input'), { type: 'checkbox', name, value, checked }),
    text,
  );
  document.getElementById(name).append(label);
}

async function openStage() {
  const frame = Object.assign(document.createElement('iframe'), VIEW);
  frame.src = 'stage.html';
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  return { call: (step, argument) => frame.contentWindow.stage[step](argument), close: () => frame.remove() };
}

for (const [name, { title, isStill }] of Object.entries(WORKLOADS)) {
  if (!isStill) addCheckbox('workloads', name, ` ${name}: ${title}`, CHOSEN_AT_FIRST.includes(name));
}
for (const [name, { title }] of Object.entries(CONTESTANTS))
  addCheckbox('contestants', name, ` ${title}`, true);

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const choices = new FormData(form);
  form.elements.run.disabled = true;
  output.textContent = '';
  const results = await runRounds({
    workloads: choices.getAll('workloads'),
    contestants: choices.getAll('contestants'),
    rounds: Number(choices.get('rounds')),
    openStage,
    onTrial: (trial, figures) => output.append(`${describeTrial(trial, figures)}\n`),
  });
  output.textContent = report(results) || 'None of these contestants runs these workloads.';
  form.elements.run.disabled = false;
});
