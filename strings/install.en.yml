refused:
  workflow_permission: |
    ### I am missing a permission
    GitHub said: {cause}

    An administrator needs to give my token write access to contents, issues and pull requests, under `permissions:` in the workflow file that runs me. Then send `/prd resume`. No answer is lost.
  workflow_pulls: |
    ### GitHub Actions may not open pull requests here
    An administrator needs to turn on **Allow GitHub Actions to create and approve pull requests**, under Settings → Actions → General → Workflow permissions. If it is greyed out, the organisation must allow it first.

    Then send `/prd resume`. No answer is lost.
