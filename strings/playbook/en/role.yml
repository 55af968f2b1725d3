name: Roles and permissions
words: rbac, user role, custom role, new role, access control, read-only user, admin role
ambiguous: roles, permissions
hints: admin, viewer, grant, restrict, privilege, user, member
unless: file permission, aria role, android permission, camera permission, ansible
on: [screen, api]
has: [people, admin, role, account]
failures:
  - title: Action outside the role
    given: the user's role lacks the permission
    when: the user attempts the action
    outcome: the system refuses and changes nothing
    rules:
      - keyword: must
        text: Actions that the role lacks are hidden, and are refused when reached by a direct link.
rules:
  - keyword: must
    text: Existing users keep exactly the access they have today when the feature launches.
  - keyword: must_not
    text: The system lets a user grant a permission that they lack themselves.
edges:
  - situation: A permission is removed while the user is signed in
    handling: It stops applying from the user's next request
  - situation: The last administrator would lose that role
    handling: The system refuses until another administrator exists
  - situation: A user holds several roles
    handling: The user has every permission that any of them grants
    if: roles, group
noGos: []
consider:
  - Who can grant it?
  - What does a new user get?
  - Is it global or per item?
question: What exactly must this person be unable to do that they can do today?
