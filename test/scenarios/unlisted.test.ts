// Scenarios that run from their own words, with no entry in a page file.
import { holds, testSamples } from '../support/samples.js';
import { inProcess } from './in-process.js';

const output = `<output></output><script>
  const say = (text) => (document.querySelector('output').textContent = text);
</script>`;

await testSamples(
  inProcess,
  {
    'a form': {
      html: `<form onsubmit="say([...new FormData(this).values()].join(' '));return false">
        <label>Name <input name=a></label><label>Password <input name=b type=password></label>
        <label>Size <select name=c><option>S<option>L</select></label>
        <label>Colour <select name=d><option>Red<option>Blue</select></label>
        <label><input type=checkbox name=e> Gift</label><button>Send</button></form>${output}`,
      steps: [
        'the user enters "Ada" in the "Name" field',
        'enters "x1" into the "Password" field',
        'selects "L" from the "Size" dropdown',
        'sets the "Colour" field to "Blue"',
        'checks the "Gift" checkbox',
        ...holds('the "Colour" field should have value "Blue"'),
        ...holds('the "Name" field should not be empty'),
        ['the "Name" field should not have text "Ada"', /./],
        'clicks the "Send" button',
        ...holds('the "Ada x1 L Blue on" text should be visible'),
      ],
    },
    'typing at the focus': {
      html: `<input aria-label=Code autofocus onkeydown="if (event.key === 'Enter') say('Code ' + value)">${output}`,
      steps: ['I click the "Code" field', 'types "A7"', 'presses Enter', 'I should see "Code A7"'],
    },
    'typing with no field in focus': {
      html: '<p>Nothing',
      steps: [['I type "A7"', /focus/]],
    },
    'a tab or an icon is a button or a link': {
      html: `<ul><li><a href=#a onclick="say('In wiki')">Wiki</a></ul><div role=tablist><button role=tab onclick="say('In files')">Files</button></div>
        <a href=#b title=Edit onclick="say('Editing')"><svg width=9 height=9></svg></a>${output}`,
      steps: [
        'I click the "Wiki" tab',
        'I should see "In wiki"',
        'I click the "Files" tab',
        'I should see "In files"',
        'I click the "Edit" icon',
        'I should see "Editing"',
      ],
    },
    'an icon that is only a picture': {
      html: '<svg role=img aria-label=Verified width=9 height=9></svg> <i title=Locked style="display:inline-block;width:9px;height:9px;background:red"></i>',
      steps: [
        ...holds('the "Verified" icon should be visible'),
        ...holds('the "Locked" icon should be visible'),
        ...holds('the "Starred" icon should not be visible'),
      ],
    },
    'a name that only the run knows': {
      html: `<dl><dt>Order<dd>A-17</dl><a href=#a onclick="say('Opened')">A-17</a> <a href=#b>A-1</a>${output}`,
      steps: [
        'I remember the text of the "Order" value as "order"',
        'I click the "${order}" link',
        'I should see "Opened"',
        ...holds('the "${order}x" link should not be visible'),
      ],
    },
    'a failure names no page file': {
      html: '<a href=#>Apply</a>',
      steps: [['the "Cancel" link should be visible', /^"Cancel" was not found/]],
    },
  },
  { files: { 'readthrough.config.yaml': 'unlistedElements: allow' } },
);
