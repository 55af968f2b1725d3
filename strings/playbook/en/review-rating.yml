name: Reviews and ratings
words: rate a, rate an, review a product, star rating, ratings, rating system, product review, customer review, user reviews, write a review, leave a review, rate and review, add rating, 5-star, five-star
hints: rating, stars, score, average, review
unless: code review, pull request, rate limit, age rating, content rating, elo
on: [screen, api]
has: [sort]
failures:
  - title: The user has not bought it
    given: the user has no completed order for the item
    when: the user submits a review
    outcome: the system refuses it and says who may write one
    if: product, order, purchase, customer
    rules:
      - keyword: must
        text: A review stays when its order is refunded later.
rules:
  - keyword: must
    text: Each user has one rating per item, and rating again replaces it.
    needs: people
  - keyword: must
    text: The user can change or withdraw their rating.
  - keyword: must
    text: An average always appears with the number of ratings behind it.
    if: average, reviews, public, community
  - keyword: must_not
    text: The owner of an item can edit or remove other people's reviews of it.
    if: seller, owner, customer, vendor, shop
candidates:
  empty:
    handling: The system says the item has no ratings yet instead of giving it a score
    if: average, reviews, public
edges:
  - situation: Items are sorted by rating
    handling: Unrated items come last in both directions
  - situation: An item has a single top score
    handling: Rankings weigh the number of ratings so that it does not outrank well-established items
    if: rank, top, average, popular
  - situation: A review is removed for abuse
    handling: Its score leaves the average and the count
    needs: people
noGos: []
consider:
  - What is the scale, and are half steps allowed?
  - Who is allowed to rate?
  - Can a score be given without text?
question: Is a rating a private note or a public signal, and if public, what stops it from being gamed?
