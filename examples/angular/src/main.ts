// Compiles the template in the browser, which keeps this example's install small. An Angular CLI project needs no such line.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import type { FormEventMap, PartialDataOf } from 'lit-schema-form';
import { SchemaFormControl } from './form-control.js';
import { schema } from './schema.js';

@Component({
  selector: 'sign-up',
  imports: [ReactiveFormsModule, SchemaFormControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <json-schema-form [schema]="schema" [formControl]="person" (submit)="greet($event)" />
    <button id="sample" (click)="person.setValue({ name: 'Ada' })">Load a sample</button>
    <button id="lock" (click)="person.enabled ? person.disable() : person.enable()">Lock or unlock</button>
    <pre id="state">{{ text(person.value) }}</pre>
    <p id="status">{{ person.status }}, {{ person.touched ? 'touched' : 'untouched' }}</p>
    <output>{{ greeting() }}</output>
  `,
})
class SignUp {
  readonly schema = schema;
  readonly person = new FormControl<PartialDataOf<typeof schema>>({});
  readonly greeting = signal('');
  readonly text = JSON.stringify;

  greet(event: Event) {
    this.greeting.set(`Welcome, ${(event as FormEventMap<typeof schema>['submit']).detail.data.name}!`);
  }
}

await bootstrapApplication(SignUp);
