import 'lit-schema-form';

// The form also posts without this script, which adds checks while typing and shows the data.
document.querySelector('json-schema-form')!.addEventListener('data', (event) => {
  document.querySelector('#state')!.textContent = JSON.stringify(event.detail.data);
});
