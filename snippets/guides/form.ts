import { Either, ParseResult, Schema } from "fiberbook"

/** Gives a field one message, whichever of its rules was broken. */
const saying = (message: string) => ({ message: () => ({ message, override: true }) })

const Email = Schema.Trim.pipe(Schema.pattern(/^[^@\s]+@[^@\s]+$/))
const Guests = Schema.NumberFromString.pipe(Schema.int(), Schema.between(1, 8))
const Rooms = Schema.NumberFromString.pipe(Schema.int(), Schema.between(1, 4))

const Booking = Schema.Struct({
  email: Email.annotations(saying("Enter an email address")),
  arrival: Schema.Date.annotations(saying("Enter a date")),
  departure: Schema.Date.annotations(saying("Enter a date")),
  guests: Guests.annotations(saying("Enter 1 to 8 guests")),
  rooms: Rooms.annotations(saying("Enter 1 to 4 rooms"))
}).pipe(
  // Rules about several fields. Each names the field that should show its message.
  Schema.filter(({ arrival, departure, guests, rooms }) => [
    departure > arrival || { path: ["departure"], message: "Leave after you arrive" },
    guests <= rooms * 2 || { path: ["rooms"], message: `${guests} guests need more rooms` }
  ])
)

const decode = Schema.decodeUnknownEither(Booking, { errors: "all" })

/** A booking, or a message for each field that is wrong. */
const readForm = (form: Iterable<[string, unknown]>) =>
  decode(Object.fromEntries(form)).pipe(
    Either.mapLeft((error) => {
      const issues = ParseResult.ArrayFormatter.formatErrorSync(error)
      return Object.fromEntries(issues.map(({ path, message }) => [path.join("."), message]))
    })
  )

const submit = (body: string) => console.log(Either.merge(readForm(new URLSearchParams(body))))

submit("email=ada&arrival=soon&departure=2030-05-03&guests=0&rooms=1")
/* Output:
{
  email: 'Enter an email address',
  arrival: 'Enter a date',
  guests: 'Enter 1 to 8 guests'
}
*/

submit("email=ada@example.com&arrival=2030-05-03&departure=2030-05-01&guests=5&rooms=2")
/* Output:
{
  departure: 'Leave after you arrive',
  rooms: '5 guests need more rooms'
}
*/

submit("email=+ada@example.com+&arrival=2030-05-01&departure=2030-05-03&guests=3&rooms=2")
/* Output:
{
  email: 'ada@example.com',
  arrival: 2030-05-01T00:00:00.000Z,
  departure: 2030-05-03T00:00:00.000Z,
  guests: 3,
  rooms: 2
}
*/
