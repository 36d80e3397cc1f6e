export const schema = {
  title: 'Book a table',
  type: 'object',
  properties: {
    name: { type: 'string', title: 'Name', minLength: 2 },
    email: { type: 'string', title: 'Email', format: 'email', description: 'For the confirmation' },
    day: { type: 'string', title: 'Day', format: 'date' },
    room: { title: 'Room', enum: ['Garden', 'Hall', 'Cellar'] },
    meal: { title: 'Meal', enum: ['Lunch', 'Dinner'], default: 'Dinner' },
    seats: { type: 'integer', title: 'Seats', minimum: 1, maximum: 12, default: 2 },
    diets: {
      type: 'array',
      title: 'Diets',
      uniqueItems: true,
      items: { enum: ['Vegan', 'No nuts', 'No gluten'] },
    },
    guests: { type: 'array', title: 'Guests', items: { type: 'string', title: 'Guest' } },
    wishes: { type: 'string', title: 'Wishes' },
    remind: { type: 'boolean', title: 'Remind me the day before' },
  },
  required: ['name', 'room'],
} as const;

export const uiSchema = {
  meal: { 'ui:widget': 'radio' },
  seats: { 'ui:widget': 'range' },
  wishes: { 'ui:widget': 'textarea' },
};
